package history

import "slices"

// Mend is [New] for lists in which nil stands for an edit that was lost, as from a damaged file. One edit
// takes the place of each run of those, and leads to what the others know of the board. A cell that only lost
// edits changed stays as it is.
func Mend(now State, done, undone []*Edit) History {
	now = withCoveredCorners(now, known(done))
	return New(now, bridgeGaps(now, done, forward), bridgeGaps(now, undone, backward))
}

// known returns the edits that were not lost.
func known(edits []*Edit) []*Edit {
	return slices.DeleteFunc(slices.Clone(edits), func(e *Edit) bool { return e == nil })
}

// bridgeGaps fills the gaps in a list of edits that, applied in a direction, lead to the state end. It
// bridges the last gap, and calls itself for the edits before that:
//
//	 earlier       gap        later
//	e1 ? e3  far   ? ?  near  e6 e7  end
//
// The state near is known exactly, by taking the later edits back from end. The state far is near with every
// cell that an earlier edit changed set as the last such edit left it. The bridge is the difference of the
// two.
func bridgeGaps(end State, edits []*Edit, d direction) []*Edit {
	if !slices.Contains(edits, nil) {
		return edits
	}
	earlier, later := splitAtLastGap(edits)
	if len(earlier) == 0 { // Nothing is known of the other side of the gap.
		return slices.Clone(later)
	}
	near := end
	for _, e := range slices.Backward(later) {
		near = e.apply(near, d.opposite())
	}
	far := near
	for _, e := range known(earlier) {
		far = e.apply(far, d)
	}

	mended := slices.Clone(bridgeGaps(far, earlier, d))
	before, after := far, near
	if d == backward {
		before, after = near, far
	}
	cursor := earlier[len(earlier)-1].Cursor
	if bridge := diff(before, after, "the edits that were lost", cursor); bridge != nil {
		mended = append(mended, bridge)
	}
	return append(mended, later...)
}

// splitAtLastGap returns the edits before and after the last run of lost ones. There must be such a run.
func splitAtLastGap(edits []*Edit) (earlier, later []*Edit) {
	gapEnd := len(edits)
	for edits[gapEnd-1] != nil {
		gapEnd--
	}
	gapStart := gapEnd
	for gapStart > 0 && edits[gapStart-1] == nil {
		gapStart--
	}
	return edits[:gapStart], edits[gapEnd:]
}
