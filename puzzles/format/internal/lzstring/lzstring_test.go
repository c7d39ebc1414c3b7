package lzstring

import (
	"bytes"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestKnownPayloads(t *testing.T) {
	for text, payload := range map[string]string{
		"": "Q===", "a": "IZA=", "aaa": "IYo=", "abab": "IYI1Q===", "é€😀": "JeGoJLwbgAe0A===", `{"size":9}`: "N4IgzglgXgpiBcBOAvkA",
	} {
		if got := Compress(text); got != payload {
			t.Errorf("%q packs to %s, want %s", text, got, payload)
		}
		if got, err := Decompress(payload, 100); got != text || err != nil {
			t.Errorf("%s unpacks to %q, %v; want %q", payload, got, err, text)
		}
	}
}

func TestAgreesWithJavaScript(t *testing.T) {
	if err := exec.Command("node", "-e", `require("lz-string")`).Run(); err != nil {
		if os.Getenv("ODDOKU_REQUIRE_TOOLS") != "" {
			t.Fatal("node cannot load lz-string through NODE_PATH:", err)
		}
		t.Skip("this needs node, and lz-string on NODE_PATH")
	}
	random := rand.New(rand.NewPCG(1, 2))
	letters := []rune(`ab{}":,0123é€数😀`)
	texts := make([]string, 400)
	for i := range texts {
		runes := make([]rune, i*i/40+i%9)
		variety := 1 + random.IntN(len(letters))
		for j := range runes {
			runes[j] = letters[random.IntN(variety)]
		}
		texts[i] = string(runes)
	}
	input, err := json.Marshal(texts)
	if err != nil {
		t.Fatal(err)
	}
	node := exec.Command("node", "-e",
		`for (const s of JSON.parse(require("fs").readFileSync(0, "utf8"))) console.log(require("lz-string").compressToBase64(s))`)
	node.Stdin = bytes.NewReader(input)
	output, err := node.Output()
	payloads := strings.Fields(string(output))
	if err != nil || len(payloads) != len(texts) {
		t.Fatalf("node gave %d payloads: %v", len(payloads), err)
	}
	for i, payload := range payloads {
		if back, err := Decompress(payload, 1<<20); Compress(texts[i]) != payload || back != texts[i] {
			t.Fatalf("text %d differs from lz-string's (%v): %q", i, err, texts[i])
		}
	}
}

func TestLimitAndDamage(t *testing.T) {
	payload := Compress(strings.Repeat("é", 500))
	for _, test := range []struct {
		payload string
		limit   int
		want    error
	}{
		{payload, 1000, nil}, {payload, 999, ErrTooLarge}, {payload, 10, ErrTooLarge},
		{payload[:9], 1000, ErrDamaged}, {"I*o=", 1000, ErrDamaged}, {"", 1000, ErrDamaged},
		{"////", 1000, ErrDamaged},
	} {
		if _, err := Decompress(test.payload, test.limit); !errors.Is(err, test.want) {
			t.Errorf("%q within %d: got %v, want %v", test.payload, test.limit, err, test.want)
		}
	}
}

func FuzzCodec(f *testing.F) {
	f.Add("N4IgzglgXgpiBcBOAvkA")
	f.Add("aaaé😀")
	f.Fuzz(func(t *testing.T, s string) {
		if text, _ := Decompress(s, 4096); len(text) > 4096 {
			t.Errorf("%d bytes got past the limit", len(text))
		}
		if back, err := Decompress(Compress(s), 3*len(s)); utf8.ValidString(s) && (back != s || err != nil) {
			t.Errorf("came back as %q, %v", back, err)
		}
	})
}
