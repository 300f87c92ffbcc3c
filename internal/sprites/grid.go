package sprites

import "image"

// Grid cuts a plain picture into frames, counted along the rows. A side of 0 is all that there is.
type Grid struct{ Width, Height, Spacing, Margin int }

// Cell returns a frame's place in a picture of some size, and how many frames that has. A number past
// the last wraps round.
func (g Grid) Cell(size image.Point, frame int) (box image.Rectangle, count int) {
	margin, spacing := min(max(g.Margin, 0), (min(size.X, size.Y)-1)/2), max(g.Spacing, 0)
	fit := func(side, room int) (length, times int) {
		if side <= 0 || side >= room-margin {
			return room - 2*margin, 1
		}
		return side, (room - margin + spacing) / (side + spacing)
	}
	width, columns := fit(g.Width, size.X)
	height, rows := fit(g.Height, size.Y)
	frame = max(frame, 0)
	at := image.Pt(margin+frame%columns*(width+spacing), margin+frame/columns%rows*(height+spacing))
	return image.Rectangle{at, at.Add(image.Pt(width, height))}, columns * rows
}
