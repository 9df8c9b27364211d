//! Reads a grammar from lines like `Sum -> Sum "+" Term 0.3 | Term 0.7`.
//!
//! A line that begins with `|` goes on with the name above. Rules without a probability share what
//! the others leave. A grammar may also be in Backus–Naur form.

use super::{Grammar, Name, Rule, RulePart, bnf};
use crate::error::Result;
use crate::model::notation::{self, Lexeme, Presets, SourceLine, TextPosition};
use crate::model::{Fraction, weights};

const MAX_RULES: usize = 500;

pub const PRESETS: Presets = &[
    (
        "expressions",
        r#"Sum    -> Term 0.6 | Sum "+" Term 0.25 | Sum "-" Term 0.15
Term   -> Factor 0.7 | Term "*" Factor 0.2 | Term "/" Factor 0.1
Factor -> Number 0.45 | "x" 0.2 | "y" 0.15 | "(" Sum ")" 0.2
Number -> Digit 0.75 | Number Digit 0.25
Digit  -> "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9"
"#,
    ),
    ("brackets", "Nest -> \"(\" Nest \")\" Nest 0.3 | \"[\" Nest \"]\" Nest 0.15 | \"\" 0.55\n"),
    (
        "ambiguous",
        r#"# Who has the telescope? The likelier parse is sent.
Sentence -> "I " Action
Action   -> "saw " Thing 0.6 | Action " with " Thing 0.4
Thing    -> "a " Noun 0.8 | Thing " with " Thing 0.2
Noun     -> "man" | "dog" | "telescope"
"#,
    ),
];

/// What has been read about one name.
struct Entry<'a> {
    word: &'a str,
    /// Its first rule, or until it has one, its first use.
    place: TextPosition,
    rules: Vec<(Vec<RulePart>, Option<Fraction>)>,
}

#[derive(Default)]
struct Entries<'a>(Vec<Entry<'a>>);

impl Grammar {
    pub fn read(source: &str) -> Result<Self> {
        let mut entries = Entries::default();
        let mut above = None;
        let mut count = 0;
        let (lines, example) = match bnf::is_used_in(source) {
            true => (
                notation::lines_by(bnf::items, "grammar", source, PRESETS),
                "<name> := <other> text [0.5]",
            ),
            false => (notation::lines("grammar", source, PRESETS), r#"Name -> Other "text" 0.5"#),
        };
        for SourceLine { place, items } in lines? {
            let (name, choices) = match (&items[..], above) {
                ([Lexeme::Word(word), Lexeme::Arrow, choices @ ..], _) if !is_number(word) => {
                    (entries.name(word, place)?, choices)
                }
                ([Lexeme::Bar, choices @ ..], Some(name)) => (name, choices),
                _ => return Err(place.error(format!("a rule is written: {example}"))),
            };
            above = Some(name);
            for choice in choices.split(|item| *item == Lexeme::Bar) {
                entries.read_rule(name, choice, place)?;
                count += 1;
            }
            if count > MAX_RULES {
                return Err(place.error(format!("there are over {MAX_RULES} rules")));
            }
        }
        entries.into_grammar()
    }
}

fn is_number(word: &str) -> bool {
    word.starts_with(|first| matches!(first, '0'..='9' | '.' | '-'))
}

impl<'a> Entries<'a> {
    fn name(&mut self, word: &'a str, place: TextPosition) -> Result<Name> {
        let name = self.0.iter().position(|entry| entry.word == word).unwrap_or_else(|| {
            self.0.push(Entry { word, place, rules: Vec::new() });
            self.0.len() - 1
        });
        if name == MAX_RULES {
            return Err(place.error(format!("there are over {MAX_RULES} names")));
        }
        Ok(name)
    }

    fn read_rule(&mut self, name: Name, items: &[Lexeme<'a>], place: TextPosition) -> Result<()> {
        let (weight, items) = match items.split_last() {
            Some((Lexeme::Word(word), before)) if is_number(word) => {
                (Some(weights::read_above_zero(word).map_err(|cause| place.error(cause))?), before)
            }
            _ => (None, items),
        };
        if items.is_empty() {
            return Err(place.error(r#"a rule is empty; one that gives nothing is written """#));
        }
        let mut parts = Vec::new();
        for item in items {
            match item {
                Lexeme::Quoted(text) => parts.extend(text.chars().map(RulePart::Character)),
                Lexeme::Word("ε") => {}
                Lexeme::Word(word) if !is_number(word) => {
                    parts.push(RulePart::Name(self.name(word, place)?))
                }
                Lexeme::Word(_) => {
                    return Err(place.error("a probability must come last in its rule"));
                }
                _ => return Err(place.error("there is a second arrow")),
            }
        }
        let entry = &mut self.0[name];
        if entry.rules.is_empty() {
            entry.place = place;
        }
        entry.rules.push((parts, weight));
        Ok(())
    }

    fn into_grammar(self) -> Result<Grammar> {
        if let Some(Entry { word, place, .. }) = self.0.iter().find(|it| it.rules.is_empty()) {
            return Err(place.error(format!("“{word}” has no rule; text must be in quotes")));
        }
        if let Some(Entry { word, place, .. }) = self.endless() {
            return Err(
                place.error(format!("“{word}” never ends: none of its rules leads to text alone"))
            );
        }
        let mut grammar = Grammar { names: Vec::new(), rules: Vec::new() };
        for (name, Entry { word, place, rules }) in self.0.into_iter().enumerate() {
            let counts = weights::counts(&Vec::from_iter(rules.iter().map(|rule| rule.1)));
            let counts = counts.map_err(|cause| place.error(format!("for “{word}”, {cause}")))?;
            let total = counts.iter().sum();
            for ((parts, _), count) in rules.into_iter().zip(counts) {
                grammar.rules.push(Rule { name, parts, probability: Fraction::new(count, total) });
            }
            grammar.names.push(word.to_owned());
        }
        Ok(grammar)
    }

    /// A name from which no derivation finishes. The last one is the likeliest to be the cause.
    fn endless(&self) -> Option<&Entry<'a>> {
        let mut ends = vec![false; self.0.len()];
        loop {
            let is_finite = |part: &RulePart| !matches!(*part, RulePart::Name(name) if !ends[name]);
            let can_end =
                |name: Name| self.0[name].rules.iter().any(|it| it.0.iter().all(is_finite));
            match (0..ends.len()).rev().find(|&name| !ends[name] && can_end(name)) {
                Some(name) => ends[name] = true,
                None => return ends.iter().rposition(|ends| !ends).map(|name| &self.0[name]),
            }
        }
    }
}
