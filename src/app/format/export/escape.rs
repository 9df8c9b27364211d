//! Any text, written so that each format takes it as text and nothing more.

use crate::compression::text::visible;

/// Spreadsheets take a cell that begins with one of these for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// What the page draws that plain LaTeX has a command for, but cannot read.
const LATEX_COMMANDS: &[(char, &str)] = &[
    ('\\', r"\textbackslash{}"),
    ('^', r"\textasciicircum{}"),
    ('~', r"\textasciitilde{}"),
    ('`', r"\textasciigrave{}"),
    ('<', r"\textless{}"),
    ('>', r"\textgreater{}"),
    ('|', r"\textbar{}"),
    ('"', r"\texttt{\char34}"),
    ('␣', r"\textvisiblespace{}"),
    ('↵', r"$\hookleftarrow$"),
    ('⇥', r"$\rightarrow\!\mid$"),
    ('□', r"\fbox{}"),
    ('∅', r"$\emptyset$"),
    ('⟨', r"$\langle$"),
    ('⟩', r"$\rangle$"),
    ('−', r"$-$"),
    ('≈', r"$\approx$"),
    ('≤', r"$\le$"),
    ('≥', r"$\ge$"),
    ('∞', r"$\infty$"),
    ('ε', r"$\varepsilon$"),
    ('₂', r"$_2$"),
    ('✓', r"$\surd$"),
    ('✗', r"$\times$"),
];

/// One line, without the marks that keep right-to-left text in its place on the page.
fn characters(text: &str) -> impl Iterator<Item = char> {
    let kept = text.chars().filter(|it| !matches!(it, '\u{2066}' | '\u{2069}'));
    kept.map(|it| if it == ' ' { it } else { visible(it) })
}

/// For HTML and SVG, between tags or in a quoted attribute.
pub fn markup(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            // XML has no way to hold these.
            '\0'..='\x1f' => out.push(visible(character)),
            '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(character),
        }
    }
    out
}

/// A number stays bare. Text is quoted, with an apostrophe before anything that could start a formula.
pub fn csv(text: &str) -> String {
    let digits = text.strip_prefix('-').unwrap_or(text);
    if digits.starts_with(|it: char| it.is_ascii_digit()) && digits.parse::<f64>().is_ok() {
        return text.to_owned();
    }
    let mut out = String::from('"');
    let mut could_start_a_cell = true;
    for character in characters(text) {
        match character {
            '"' => out.push('"'),
            _ if could_start_a_cell && FORMULA_SIGNS.contains(&character) => out.push('\''),
            _ => {}
        }
        out.push(character);
        // Where the comma is the decimal point, spreadsheets split lines at semicolons instead.
        could_start_a_cell = character == ';' || could_start_a_cell && " \"".contains(character);
    }
    out + "\""
}

pub fn markdown(text: &str) -> String {
    let mut out = String::new();
    for character in characters(text) {
        match character {
            // Not every dialect lets a backslash disarm these.
            '&' | '<' | '>' => out += &markup(character.encode_utf8(&mut [0; 4])),
            '\\' | '|' | '`' | '*' | '_' | '[' | ']' | '{' | '}' | '~' | '^' | '$' => {
                out.extend(['\\', character]);
            }
            _ => out.push(character),
        }
    }
    out
}

pub fn latex(text: &str) -> String {
    let mut out = String::new();
    for character in characters(text) {
        match (character, LATEX_COMMANDS.iter().find(|it| it.0 == character)) {
            (_, Some((_, command))) => out += command,
            ('{' | '}' | '$' | '&' | '#' | '%' | '_', _) => out.extend(['\\', character]),
            // The end of the row before would swallow [ and *, and two hyphens would make a dash.
            ('[' | '*' | '-' | '\'', _) => out.extend(['{', character, '}']),
            _ => out.push(character),
        }
    }
    out
}
