package hint

import (
	"slices"

	"oddoku/solver"
)

// place is one page of one step of a hint.
type place struct {
	step int
	page page
}

// page is a stage of one step. From firstLink on, it is an index in the step's links.
//
//	a step with no links    look, why
//	a chain or a proof      look, link 0, link 1, …
//	one that is very long   look, why, link 0, link 1, …
type page int

const (
	lookPage  page = -2 // where to look
	whyPage   page = -1 // the whole reason in one text
	firstLink page = 0
)

func (p page) isLink() bool { return p >= firstLink }

// firstReasonPage returns the page that follows where to look.
func firstReasonPage(step solver.Step) page {
	if len(step.Links) > 0 && !step.TooLong() {
		return firstLink
	}
	return whyPage
}

// lastPage returns the page that has the step's conclusion.
func lastPage(step solver.Step) page {
	if len(step.Links) == 0 {
		return whyPage
	}
	return page(len(step.Links) - 1)
}

// next returns the place after this one, or this one at the end of the hint. Someone who
// reads on wants the reasons, so it passes over the next step's page for where to look.
func (p place) next(steps []solver.Step) place {
	step := steps[p.step]
	switch {
	case p.page == lookPage:
		p.page = firstReasonPage(step)
	case p.page < lastPage(step):
		p.page++
	case p.step+1 < len(steps):
		p.step++
		p.page = firstReasonPage(steps[p.step])
	}
	return p
}

// previous returns the place before this one, or this one at the start of the hint.
// It enters a very long proof at its summary, and any other step at its end.
func (p place) previous(steps []solver.Step) place {
	switch {
	case p.page > firstReasonPage(steps[p.step]):
		p.page--
	case p.step > 0:
		p.step--
		p.page = lastPage(steps[p.step])
		if steps[p.step].TooLong() {
			p.page = whyPage
		}
	}
	return p
}

// A proof by cases is a tree, and its links are that tree in depth-first order. A
// supposition opens a case, one level deeper, and a contradiction closes it:
//
//	page  depth
//	0     1      suppose r1c1 is 1
//	1     2          suppose r2c3 is 2
//	2     2          then r3c3 is 3
//	3     2          contradiction
//	4     1      so r2c3 is not 2
//	5     1      contradiction

// linksInForce returns the links that hold on a page, in order and ending with the page's
// own: all up to it but those of closed cases. On page 4 above, they are 0 and 4.
func linksInForce(links []solver.Link, at page) (inForce []solver.Link) {
	depth := links[at].Depth
	for i := at; i >= firstLink; i-- {
		link := &links[i]
		if link.Depth > depth {
			continue // it is in a case that is closed
		}
		inForce = append(inForce, *link)
		depth = link.Depth
		if link.Supposed {
			depth-- // any earlier link of this depth is in a sibling case
		}
	}
	slices.Reverse(inForce)
	return inForce
}

// afterCase returns the page that draws the conclusion of the case that a page is in.
// Above, that is 4 for pages 1 to 3. The outermost case ends on the last page.
func afterCase(links []solver.Link, at page) page {
	depth := links[at].Depth
	last := page(len(links) - 1)
	for at < last && links[at].Depth >= depth {
		at++
	}
	return at
}

// startOfCase returns the supposition that the previous page stands under. Above, that
// is 1 for pages 2 to 4, and 0 for page 1, so that repeating it leads outwards.
func startOfCase(links []solver.Link, at page) page {
	at = max(at-1, firstLink)
	depth := links[at].Depth
	opensCase := func(link solver.Link) bool { return link.Supposed && link.Depth <= depth }
	for at > firstLink && !opensCase(links[at]) {
		at--
	}
	return at
}
