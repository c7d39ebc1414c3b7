package setter

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Object is a JSON object with its values left unread.
type Object map[string]json.RawMessage

// InUse lists the keys whose values are not empty, sorted. Editors save many keys that a puzzle does not use.
func (o Object) InUse() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(o)), func(key string) bool { return isEmpty(o[key]) })
}

// DropUnused leaves only the keys in use, so that no reader meets false in the place of a list.
func (o Object) DropUnused() {
	maps.DeleteFunc(o, func(_ string, value json.RawMessage) bool { return isEmpty(value) })
}

func isEmpty(value json.RawMessage) bool {
	switch strings.Join(strings.Fields(string(value)), "") {
	case "null", "false", "0", `""`, "[]", "{}":
		return true
	default:
		return false
	}
}

// Number is a whole number that may be written as a string. An empty string and null are 0.
type Number int

// UnmarshalJSON implements [json.Unmarshaler].
func (n *Number) UnmarshalJSON(data []byte) error {
	written := strings.Trim(string(data), `" `)
	number, err := strconv.ParseUint(strings.TrimSuffix(written, ".0"), 10, 16)
	if err != nil && written != "" && written != "null" {
		return fmt.Errorf("%.20q is not a plain number", written)
	}
	*n = Number(number)
	return nil
}

// Unmarshal reads a JSON object into a struct, and also returns it by its keys, so that
// the caller can account for those that the struct lacks.
func Unmarshal[T any](data []byte, into *T) (Object, error) {
	var object Object
	if err := json.Unmarshal(data, &object); err != nil {
		return nil, PlainJSONError(err)
	}
	return object, PlainJSONError(json.Unmarshal(data, into))
}

// PlainJSONError leaves the names of Go's types out of an error.
func PlainJSONError(err error) error {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s cannot hold a JSON %.40s", cmp.Or(mismatch.Field, "it"), mismatch.Value)
	}
	return err
}
