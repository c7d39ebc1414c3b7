package history

import "slices"

// stack is a persistent stack of edits: a linked list whose nodes never change, so that a stack shares all
// but its newest nodes with the stacks that it came from. The empty stack is nil.
type stack struct {
	top   *Edit
	below *stack
	depth int // the number of edits, with the top one
}

// stackOf piles up some edits, with the last on top.
func stackOf(edits []*Edit) *stack {
	var s *stack
	for _, e := range edits {
		s = s.push(e)
	}
	return s
}

func (s *stack) push(e *Edit) *stack { return &stack{top: e, below: s, depth: s.len() + 1} }

func (s *stack) len() int {
	if s == nil {
		return 0
	}
	return s.depth
}

// since lists the edits that s does not share with old, the top one last. It walks down whichever stack is
// deeper until the two meet:
//
//	a ─ b ─ c      old
//	     ╲
//	      d ─ e    s, which gives d and e
func (s *stack) since(old *stack) []*Edit {
	var edits []*Edit
	for s != old {
		if s.len() < old.len() {
			old = old.below
		} else {
			edits = append(edits, s.top)
			s = s.below
		}
	}
	slices.Reverse(edits)
	return edits
}
