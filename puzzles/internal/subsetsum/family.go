package subsetsum

// family is a set of sets. A set of elements is written as a number, with bit e standing
// for element e, and the family is a bitset of those numbers. With three elements:
//
//	bit of the family   7        6      5      4    3      2    1    0
//	stands for          {0,1,2}  {1,2}  {0,2}  {2}  {0,1}  {1}  {0}  {}
//
// Adding element e to a set that lacks it adds 2^e to its number. So a mask and a shift
// by 2^e bits add the element to 64 sets at once.
type family []uint64

// lackingInWord[e] has the bits of a word that stand for sets without element e.
// It is never changed.
var lackingInWord = [wordShift]uint64{
	0x5555555555555555,
	0x3333333333333333,
	0x0f0f0f0f0f0f0f0f,
	0x00ff00ff00ff00ff,
	0x0000ffff0000ffff,
	0x00000000ffffffff,
}

// lacking returns the bits of word w that stand for sets without an element.
func lacking(w, element int) uint64 {
	if element < wordShift {
		return lackingInWord[element]
	}
	// A later element is a bit of the word's index, so all its sets have it, or none.
	if (w>>(element-wordShift))&1 != 0 {
		return 0
	}
	return ^uint64(0)
}

// distance is how far adding an element moves a set's bit. It is either some bits within
// a word or some whole words, and never both.
func distance(element int) (words, bits uint) {
	move := uint(1) << element
	return move / wordBits, move % wordBits
}

// addExtended takes each set of another family that lacks an element, and adds it to f
// with that element.
func (f family) addExtended(other family, element int) {
	words, bits := distance(element)
	for w, sets := range other {
		sets &= lacking(w, element)
		if sets != 0 {
			f[uint(w)+words] |= sets << bits
		}
	}
}

// reducedWord goes the other way. It takes an element out of each set of f that has it,
// and returns word w of the family that results.
func (f family) reducedWord(w, element int) uint64 {
	mask := lacking(w, element)
	if mask == 0 {
		return 0
	}
	words, bits := distance(element)
	return (f[uint(w)+words] >> bits) & mask
}
