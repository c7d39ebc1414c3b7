package puzzles

var lineRules = []declaration{}
