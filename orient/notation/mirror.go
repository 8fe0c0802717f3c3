package notation

// A MirrorError is [Read]'s refusal of a matrix that would be a rotation with one axis reversed.
// It keeps the numbers, so that the axis can be looked for.
type MirrorError struct {
	Value Value // it has no pose
	err   error
}

// Error says that the matrix is no rotation, and why.
func (e *MirrorError) Error() string {
	if e.err == nil {
		return "the matrix is a mirror image, not a rotation"
	}
	return e.err.Error()
}

// noRotation returns the reason that a pasted reading is no rotation, as a MirrorError if it is one.
func (in *input) noRotation(r reading, err error) error {
	numbers := in.numbersOf(r, in.rows[0])
	opposite := make([]float64, len(numbers))
	for i, n := range numbers {
		opposite[i] = -n
	}
	if _, still := r.form.Pose(opposite); still != nil {
		return err
	}
	return &MirrorError{Value{Form: r.form.plain(), Numbers: numbers, Step: in.step(r)}, err}
}
