// Package canvas is the surface that every view draws on: a rectangle of
// terminal cells, each with a character and a style.
//
// It gives two guarantees, so that no view has to think of them. Drawing is
// clipped, so nothing spills out of its rectangle. And text stays text: control
// characters are never stored, so a title from a file cannot pass an escape
// sequence to the terminal.
//
// To make that possible, text and style travel apart until the last moment. A
// [Span] is plain text with a [Style] beside it, and a [Line] is a list of spans.
// Only [Canvas.String] turns the finished frame into escape sequences.
//
//	lipgloss.Style ── StyleOf ──▶ Style ─┐
//	                              text ──┴▶ Line ── Print ──▶ Canvas ── String ──▶ Bubble Tea
//	                                        │  ▲
//	                                 Render ▼  │ Parse
//	                              Lip Gloss and Bubbles
//
// The files:
//
//	canvas.go   the cells, and drawing on them
//	escape.go   cells and styles as escape sequences
//	style.go    colours, attributes and styles
//	text.go     spans and lines, their width, and shortening them
//	wrap.go     word wrap
//	charset.go  which characters are drawn, and their spelling in ASCII
//	gloss.go    the way to Lip Gloss and Bubbles, and back
package canvas
