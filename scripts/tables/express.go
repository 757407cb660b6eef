package main

import (
	"fmt"
	"regexp"
	"strings"
)

// An aggregate's limits, which it may leave out.
const bounds = `(?:\[ ?(\w+) ?: ?([\w?]+) ?\])?`

// The parts of EXPRESS that the tables keep, in a text whose spaces are single.
var (
	remark      = regexp.MustCompile(`(?s)\(\*.*?\*\)|--[^\n]*`)
	typeBlock   = regexp.MustCompile(`\bTYPE (\w+) ?= ?(.*?) ?;(.*?)END_TYPE`)
	entityBlock = regexp.MustCompile(`\bENTITY (\w+)(.*?);(.*?)END_ENTITY`)
	subtypeOf   = regexp.MustCompile(`SUBTYPE OF ?\((.*?)\)`)
	supertypeOf = regexp.MustCompile(`SUPERTYPE OF ?(.*?)(SUBTYPE OF|$)`)
	entityName  = regexp.MustCompile(`\b[a-z]\w*`)
	clause      = regexp.MustCompile(`(?:^|;) ?(DERIVE|INVERSE|UNIQUE|WHERE) `)
	choice      = regexp.MustCompile(`^(ENUMERATION OF|SELECT) ?\((.*)\)$`)
	aggregate   = regexp.MustCompile(`^(LIST|SET|BAG|ARRAY) ?` + bounds + ` ?OF (OPTIONAL )?(?:UNIQUE )?(.*)$`)
	sizedString = regexp.MustCompile(`^STRING ?\((\d+)\)( FIXED)?$`)
	signRule    = regexp.MustCompile(`: \(?SELF (>=?) 0\.?0?\)? ?;`)
	redeclared  = regexp.MustCompile(`^SELF\\\w+\.(\w+) ?:`)
	inverse     = regexp.MustCompile(`: ?(?:(?:SET|BAG) ?\[ ?(\d+) ?:.*?\] ?OF )?(\w+) FOR (\w+)$`)
	identifier  = regexp.MustCompile(`^\w+$`)
	listing     = strings.NewReplacer(" ", "", ",", " ")
)

// schemaTable restates an EXPRESS schema in the grammar that pkg/internal/schema documents.
func schemaTable(express string) (string, error) {
	express = strings.Join(strings.Fields(remark.ReplaceAllString(express, " ")), " ")
	var table strings.Builder
	for _, m := range typeBlock.FindAllStringSubmatch(express, -1) {
		line, err := typeLine(m[1], m[2], m[3])
		if err != nil {
			return "", fmt.Errorf("type %s: %w", m[1], err)
		}
		table.WriteString(line + "\n")
	}
	for _, m := range entityBlock.FindAllStringSubmatch(express, -1) {
		line, err := entityLine(m[1], m[2], m[3])
		if err != nil {
			return "", fmt.Errorf("entity %s: %w", m[1], err)
		}
		table.WriteString(line + "\n")
	}
	return table.String(), nil
}

func typeLine(name, definition, rules string) (string, error) {
	if m := choice.FindStringSubmatch(definition); m != nil {
		if m[1] == "SELECT" {
			return "select " + name + " " + listing.Replace(m[2]), nil
		}
		return "enum " + name + " " + strings.ToUpper(listing.Replace(m[2])), nil
	}
	underlying, err := typeWord(definition)
	if m := signRule.FindStringSubmatch(rules); m != nil {
		underlying += " " + m[1] + "0"
	}
	return "type " + name + " " + underlying, err
}

func typeWord(definition string) (string, error) {
	if m := aggregate.FindStringSubmatch(definition); m != nil {
		return aggregateWord(m)
	}
	if m := sizedString.FindStringSubmatch(definition); m != nil {
		if m[2] != "" {
			return "STRING=" + m[1], nil
		}
		return "STRING<" + m[1], nil
	}
	if strings.HasPrefix(definition, "BINARY") {
		return "BINARY", nil
	}
	if !identifier.MatchString(definition) {
		return "", fmt.Errorf("cannot read the type %q", definition)
	}
	return definition, nil
}

// aggregateWord takes a match of aggregate.
func aggregateWord(match []string) (string, error) {
	kind, low, high, optional, element := match[1], match[2], match[3], match[4], match[5]
	switch {
	case low == "":
		low, high = "0", "?"
	case kind == "ARRAY" && low != "1":
		return "", fmt.Errorf("array that does not start at 1: %s", match[0])
	case kind == "ARRAY": // Its bounds are indices, and its size is fixed.
		low = high
	}
	word := "[" + low + ".." + high + "]"
	if optional != "" {
		word += "?"
	}
	elementWord, err := typeWord(element)
	return word + elementWord, err
}

func entityLine(name, head, body string) (string, error) {
	words := []string{"entity", name, "-"}
	if strings.Contains(head, "ABSTRACT") {
		words[0] = "abstract"
	}
	if m := subtypeOf.FindStringSubmatch(head); m != nil {
		words[2] = strings.ReplaceAll(m[1], " ", "")
	}
	words = append(words, alternativeWords(head)...)
	section := ""
	for statement := range strings.SplitSeq(body, ";") {
		statement = strings.TrimSpace(statement)
		if m := clause.FindStringSubmatch(statement); m != nil {
			section = m[1]
			statement = statement[len(m[0]):]
		}
		again := redeclared.FindStringSubmatch(statement)
		switch {
		case section == "" && statement != "" && again == nil:
			attributes, err := attributeWords(statement)
			if err != nil {
				return "", err
			}
			words = append(words, attributes...)
		case section == "DERIVE" && again != nil:
			words = append(words, "*"+again[1])
		case section == "INVERSE":
			if m := inverse.FindStringSubmatch(statement); m != nil && m[1] != "0" {
				words = append(words, "~"+m[2]+"."+m[3])
			}
		}
	}
	return strings.Join(words, " "), nil
}

// alternativeWords lists the groups of subtypes that ANDOR joins. An instance may be of one subtype from each.
func alternativeWords(head string) (words []string) {
	m := supertypeOf.FindStringSubmatch(head)
	if m == nil || !strings.Contains(m[1], "ANDOR") {
		return nil
	}
	for group := range strings.SplitSeq(m[1], "ANDOR") {
		words = append(words, "&"+strings.Join(entityName.FindAllString(group, -1), ","))
	}
	return words
}

func attributeWords(statement string) ([]string, error) {
	names, definition, _ := strings.Cut(statement, ":")
	definition, optional := strings.CutPrefix(strings.TrimSpace(definition), "OPTIONAL ")
	word, err := typeWord(definition)
	var words []string
	for name := range strings.FieldsSeq(strings.ReplaceAll(names, ",", " ")) {
		if optional {
			name = "?" + name
		}
		words = append(words, name+":"+word)
	}
	return words, err
}
