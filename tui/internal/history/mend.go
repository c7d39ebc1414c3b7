package history

import "slices"

// Mend is [New] for lists in which nil stands for an edit that was lost. One
// edit takes the place of each run of those, and leads to what the others know
// of the board. A cell that only lost edits changed stays as it is.
func Mend(now State, done, undone []*Edit) History {
	now = New(now, known(done), nil).now
	return New(now, bridge(now, done, true), bridge(now, undone, false))
}

func known(edits []*Edit) []*Edit {
	return slices.DeleteFunc(slices.Clone(edits), func(e *Edit) bool { return e == nil })
}

// bridge fills the gaps in a list that leads to a state, forward or backward in time.
func bridge(near State, edits []*Edit, forward bool) []*Edit {
	if !slices.Contains(edits, nil) {
		return edits
	}
	end := len(edits)
	for ; edits[end-1] != nil; end-- {
		near = edits[end-1].apply(near, !forward)
	}
	start := end
	for start > 0 && edits[start-1] == nil {
		start--
	}
	far := near
	for _, e := range known(edits[:start]) {
		far = e.apply(far, forward)
	}
	mended := slices.Clone(bridge(far, edits[:start], forward))
	from, to := far, near
	if !forward {
		from, to = near, far
	}
	if gap := (History{now: from}); start > 0 && gap.Record(to, "the edits that were lost", edits[start-1].Cursor) {
		mended = append(mended, gap.done.top)
	}
	return append(mended, edits[end:]...)
}
