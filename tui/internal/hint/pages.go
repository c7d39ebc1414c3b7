package hint

import (
	"slices"

	"oddoku/solver"
)

// place is how far into a hint the player is.
type place struct {
	step int
	page page
}

// page is a stage of one step. From firstLink on, it counts the step's links.
type page int

const (
	look      page = -2 // where to look
	why       page = -1 // the whole reason; a step whose links can be walked does without it
	firstLink page = 0
)

// opening is the page that follows where to look.
func opening(step solver.Step) page {
	if len(step.Links) > 0 && !step.TooLong() {
		return firstLink
	}
	return why
}

// ending is the page that has the step's conclusion.
func ending(step solver.Step) page { return page(len(step.Links) - 1) }

// next returns the place after this one, which at the end is the same.
func (p place) next(steps []solver.Step) place {
	switch step := steps[p.step]; {
	case p.page == look:
		p.page = opening(step)
	case p.page < ending(step):
		p.page++
	case p.step+1 < len(steps):
		p = place{p.step + 1, opening(steps[p.step+1])}
	}
	return p
}

// previous returns the place before this one, which at the start is the same.
func (p place) previous(steps []solver.Step) place {
	switch {
	case p.page > opening(steps[p.step]):
		p.page--
	case p.step > 0 && steps[p.step-1].TooLong():
		p = place{p.step - 1, why}
	case p.step > 0:
		p = place{p.step - 1, ending(steps[p.step-1])}
	}
	return p
}

// standing returns the links that hold at one of them, itself the last: all up
// to it but those of the cases that are closed.
func standing(links []solver.Link, at page) (held []solver.Link) {
	for depth := links[at].Depth; at >= firstLink; at-- {
		if link := &links[at]; link.Depth <= depth {
			held = append(held, *link)
			depth = link.Depth
			if link.Supposed {
				depth--
			}
		}
	}
	slices.Reverse(held)
	return held
}

// afterCase returns the link that draws the conclusion of the case that a link is in.
func afterCase(links []solver.Link, at page) page {
	for depth := links[at].Depth; int(at) < len(links)-1 && links[at].Depth >= depth; {
		at++
	}
	return at
}

// startOfCase returns the supposition that the link before this one stands under.
func startOfCase(links []solver.Link, at page) page {
	at = max(at-1, firstLink)
	for depth := links[at].Depth; at > firstLink && (!links[at].Supposed || links[at].Depth > depth); {
		at--
	}
	return at
}
