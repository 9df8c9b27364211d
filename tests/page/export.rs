//! Exported files hold what the page shows, and users' text stays text in them.

use surprisal::Spec;
use surprisal::app::format::colour::portable;
use surprisal::app::format::export::escape::markup;
use surprisal::app::format::export::file::file_name;
use surprisal::app::format::export::table::TableFormat;
use surprisal::app::format::export::trace::trace_json;
use surprisal::app::format::table::{Table, columns};

use crate::support::encoded;

const CLOSERS: &str = r#""></iframe></script><b>"#;

fn written(format: TableFormat, rows: &[&[&str]]) -> String {
    let rows = rows.iter().map(|row| Vec::from_iter(row.iter().map(|&it| it.to_owned())));
    format.write(&Table::of(columns(&[("code", "number"), ("phrase", "")]), rows)).collect()
}

/// How one text is written as the last cell of a row.
fn cell(format: TableFormat, text: &str) -> String {
    let file = written(format, &[&["7", text]]);
    let (before, after) = match format {
        TableFormat::Csv => ("\n7,", "\r\n"),
        TableFormat::Markdown => ("\n| 7 | ", " |\n"),
        TableFormat::Latex => ("\n7 & ", " \\\\\n\\hline\n\\end{tabular}\n"),
    };
    file.split_once(before).unwrap().1.strip_suffix(after).unwrap().to_owned()
}

#[test]
fn a_table_in_each_format_with_a_short_row_padded() {
    let [csv, markdown, latex] =
        TableFormat::ALL.map(|it| written(it, &[&["256", "d,a"], &["257"]]));
    assert_eq!(csv, "\u{feff}\"code\",\"phrase\"\r\n256,\"d,a\"\r\n257,\"\"\r\n");
    assert_eq!(markdown, "| code | phrase |\n| --: | --- |\n| 256 | d,a |\n| 257 |  |\n");
    assert_eq!(
        latex,
        "\\begin{tabular}{rl}\n\\hline\ncode & phrase \\\\\n\\hline\n\
         256 & d,a \\\\\n257 &  \\\\\n\\hline\n\\end{tabular}\n"
    );
}

#[test]
fn no_text_becomes_a_formula_but_numbers_stay_numbers() {
    for (text, expected) in [
        ("=1+1", r#""'=1+1""#),
        ("+A1", r#""'+A1""#),
        ("-1+1", r#""'-1+1""#),
        ("@SUM(A1)", r#""'@SUM(A1)""#),
        ("＝1", r#""'＝1""#),
        ("  =1", r#""  '=1""#),
        ("\t=1", r#""⇥=1""#),
        ("a\r\n=1", r#""a␍↵=1""#),
        ("a;=1", r#""a;'=1""#),
        ("\u{2066}=1\u{2069}", r#""'=1""#),
        ("a\",=1", r#""a"",=1""#),
        ("t + h", r#""t + h""#),
        ("-inf", r#""'-inf""#),
        ("001", r#""=""001""""#),
        ("1/4", r#""=""1/4""""#),
        ("1e5", r#""=""1e5""""#),
        ("111111111111", r#""=""111111111111""""#),
        ("1\"&A1", r#""1""&A1""#),
        ("110", r#""110""#),
        (CLOSERS, r#""""></iframe></script><b>""#),
    ] {
        assert_eq!(cell(TableFormat::Csv, text), expected);
    }
    for (number, expected) in [
        ("-1.5", "-1.5"),
        ("−0.25", "-0.25"),
        ("+2", "2"),
        ("1,024", "1024"),
        ("12%", "12%"),
        ("007", r#""=""007""""#),
        ("-1+1", r#""'-1+1""#),
    ] {
        assert!(
            written(TableFormat::Csv, &[&[number]]).ends_with(&format!("\n{expected},\"\"\r\n")),
            "{number}"
        );
    }
}

#[test]
fn no_text_becomes_markdown_or_html() {
    for (text, expected) in [
        (CLOSERS, "\"&gt;&lt;/iframe&gt;&lt;/script&gt;&lt;b&gt;"),
        (r"\input{x}", r"\\input\{x\}"),
        ("a|b\nc", r"a\|b↵c"),
        ("![x](y) *a* _b_ `c` $d$", r"!\[x\](y) \*a\* \_b\_ \`c\` \$d\$"),
        ("&amp;", "&amp;amp;"),
    ] {
        assert_eq!(cell(TableFormat::Markdown, text), expected);
    }
}

#[test]
fn no_text_becomes_a_latex_command() {
    for (text, expected) in [
        (r"\input{x}", r"\textbackslash{}input\{x\}"),
        ("^^5c", r"\textasciicircum{}\textasciicircum{}5c"),
        ("50% & $5 #1 a_b", r"50\% \& \$5 \#1 a\_b"),
        ("[1]--*", "{[}1]{-}{-}{*}"),
        ("a␣\n\n", r"a\textvisiblespace{}$\hookleftarrow$$\hookleftarrow$"),
        ("=1+1", "=1+1"),
        ("‹C3›␀", r"$\langle$C3$\rangle$$\langle$00$\rangle$"),
        ("é e\u{301} ệ ł", r"\'{e} \'{e} \^{\d{e}} \l{}"),
        ("ą ờ 😀 Я", r"{\fontencoding{T1}\selectfont\k{a}} ờ 😀 Я"),
    ] {
        assert_eq!(cell(TableFormat::Latex, text), expected);
    }
}

#[test]
fn no_text_closes_a_tag_or_breaks_xml() {
    assert_eq!(markup(CLOSERS), "&quot;&gt;&lt;/iframe&gt;&lt;/script&gt;&lt;b&gt;");
    assert_eq!(markup("&\0\u{ffff}"), "&amp;␀�");
}

#[test]
fn a_reported_colour_is_made_portable() {
    assert_eq!(
        ["color(srgb 1 0.5 0)", "color(srgb 0 0 1 / 0.25)", "none"].map(portable),
        ["rgb(255, 128, 0)", "rgba(0, 0, 255, 0.25)", "none"]
    );
}

#[test]
fn rows_are_made_only_as_they_are_asked_for() {
    let endless =
        Table::new(columns(&[("n", "number")]), usize::MAX, |it| Some(vec![it.to_string()].into()));
    assert_eq!(TableFormat::Csv.write(&endless).nth(3).unwrap(), "2\r\n");
}

#[test]
fn a_file_name_holds_only_plain_words() {
    assert_eq!(file_name("Next guesses", "csv"), "next-guesses.csv");
    assert_eq!(file_name("../“<b>”", "md"), "b.md");
    assert_eq!(file_name("…", "png"), "surprisal.png");
}

#[test]
fn a_trace_is_json_with_a_step_a_line() {
    let json =
        |text: &str| String::from_iter(trace_json(encoded(&Spec::new("lzw").unwrap(), text).0));
    assert_eq!(json(""), "{\"steps\": [\n]}\n");
    assert_eq!(
        json("aaa"),
        r#"{"steps": [
  {"start": 0, "end": 1, "cost": 8, "bits": "01100001", "token": [97]},
  {"start": 1, "end": 3, "cost": 9, "bits": "100000000", "token": [256]}
]}
"#
    );
}
