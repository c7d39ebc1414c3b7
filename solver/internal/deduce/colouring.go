package deduce

import (
	"iter"

	"oddoku/solver/internal/bilp"
)

// Colouring is a connected set of variables in two colours. Either all those of
// the first colour are 1 and all those of the second are 0, or the other way round.
type Colouring struct {
	Colours [2][]bilp.Var
	// Tree holds the links that join the variables. Each leads from a variable that
	// had its colour already to one that takes the other colour.
	Tree []WeakLink
}

// Colourings yields the connected parts of a graph. The caller must know of each
// link that exactly one of its ends is 1, so that the values alternate along a path.
func Colourings(links []WeakLink) iter.Seq[Colouring] {
	return func(yield func(Colouring) bool) {
		colourOf := map[bilp.Var]int{}
		for _, link := range links {
			if _, done := colourOf[link.From]; done {
				continue
			}
			if !yield(colourFrom(link.From, links, colourOf)) {
				return
			}
		}
	}
}

// colourFrom colours all that can be reached from a variable, breadth first, and
// notes the colours in colourOf.
func colourFrom(start bilp.Var, links []WeakLink, colourOf map[bilp.Var]int) Colouring {
	var part Colouring
	colourOf[start] = 0
	queue := []bilp.Var{start}
	for len(queue) > 0 {
		v := queue[0]
		queue = queue[1:]
		colour := colourOf[v]
		part.Colours[colour] = append(part.Colours[colour], v)
		for _, link := range links {
			if link.To == v {
				link.From, link.To = link.To, link.From
			}
			if link.From != v {
				continue
			}
			if _, done := colourOf[link.To]; !done {
				colourOf[link.To] = 1 - colour
				queue = append(queue, link.To)
				part.Tree = append(part.Tree, link)
			}
		}
	}
	return part
}
