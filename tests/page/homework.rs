//! Textbook questions as the page answers them, read off the sheet with the whole working.

use surprisal::app::format::export::sheet::WorkingSheet;
use surprisal::app::state::{Action, Cursor, State};
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::summary::Summary;
use surprisal::app::views::{codes, intervals, working};
use surprisal::app::widgets::method_search::{SearchScope, search};
use surprisal::compression::method::registry;

use crate::support::*;

const THREE: &str = "view=intervals&method=static&probabilities=a1=0.2, a2=0.3, a3=0.5";

#[track_caller]
fn sheet(link: &str) -> WorkingSheet {
    let state = open(link);
    assert_eq!(state.notes, [""; 0]);
    needed(&state, working::sheet)
}

#[track_caller]
fn value(sheet: &WorkingSheet, name: &str) -> String {
    sheet.parts.iter().flat_map(|part| &part.values).rfind(|it| it.0 == name).expect(name).1.clone()
}

#[track_caller]
fn column(sheet: &WorkingSheet, title: &str, heading: &str) -> String {
    let part = sheet.parts.iter().find(|it| it.title == title).expect(title);
    let place = part.table.columns.iter().position(|it| it.heading == heading).expect(heading);
    Vec::from_iter(part.table.rows().map(|row| row.cells[place].clone())).join(" ")
}

fn words(sheet: &WorkingSheet) -> String {
    sheet.parts.iter().map(|part| part.words.replace(['\u{2066}', '\u{2069}'], "")).collect()
}

#[test]
fn intervals_and_tags_are_exact_decimals() {
    let tagged = sheet(&format!("{THREE}&convention=sayood&text=a1 a1 a3 a2 a3 a1"));
    let answers = ["interval", "width", "tag", "decimal code"].map(|name| value(&tagged, name));
    assert_eq!(answers, ["[0.027, 0.0276)", "0.0006", "0.0273", "0270"]);
    assert_eq!(column(&tagged, "Steps", "u − l"), "0.2 0.04 0.02 0.006 0.003 0.0006");
    let gates = sheet(
        "view=intervals&method=static&probabilities=space=1 A=1 B=1 E=1 G=1 I=1 L=2 S=1 T=1&text=BILL GATES",
    );
    assert_eq!(value(&gates, "interval"), "[0.2572167752, 0.2572167756)");
    let markov = sheet(
        "view=intervals&method=markov&symbols=ABCD&order=0&epsilon=0.5&end=length&convention=teuhola&text=DCDDCA",
    );
    assert_eq!(value(&markov, "in decimals"), "[0.964565, 0.964704)");
}

#[test]
fn values_are_exact_to_40_digits_and_then_magnified() {
    let digits = "31415926535897932384626433832795028841971";
    let lows = column(
        &sheet(&format!(
            "method=uniform&symbols=0123456789&end=length&ruler=decimal&text={digits}"
        )),
        "Steps",
        "u",
    );
    let lows = Vec::from_iter(lows.split(' '));
    assert_eq!(lows[39], format!("0.{}", &digits[..40]));
    assert!(lows[40].starts_with('…'));
}

#[test]
fn a_number_is_decoded_to_a_length_or_up_to_a_symbol() {
    let decoded = |link: &str| value(&sheet(link), "text");
    assert_eq!(
        decoded(&format!("{THREE}&typed=0.63215699&until=10")),
        "a3 a2 a2 a1 a2 a1 a3 a2 a2 a3"
    );
    assert_eq!(
        decoded(
            "view=intervals&method=static&probabilities=a=.2 e=.3 i=.1 o=.2 u=.1 !=.1&typed=0,23355&until=!"
        ),
        "eaii!"
    );
    // A number on a boundary belongs to the part above it, for ever. No binary fraction does that.
    assert_eq!(decoded(&format!("{THREE}&typed=.2&until=60")), format!("a2{}", " a1".repeat(59)));
    // The numbers that begin with 0.63 lie in [0.6, 0.75), [0.63, 0.675) and then two parts.
    assert_eq!(decoded(&format!("{THREE}&typed=0.63")), "a3 a2 a2");
    assert_eq!(decoded("view=intervals&method=bent-coin&typed=0.62"), "bbba");
    for (link, cause) in [
        ("typed=1.5", "like 0.625"),
        ("typed=0.5&until=a4", "not “a4”"),
        ("typed=0.5&until=a2", "at 200 symbols"),
    ] {
        assert!(
            needed(&open(&format!("{THREE}&{link}")), |needs| Summary::of(needs).mistake)
                .contains(cause),
            "{link}"
        );
    }
}

#[test]
fn the_integer_coder_shows_its_registers_on_both_sides() {
    let link = "view=intervals&method=static&probabilities=a=37 b=38 c=25&precision=9&text=abacabb";
    for mode in ["encode", "decode"] {
        let registers = column(&sheet(&format!("{link}&mode={mode}")), "Steps", "[l, u]");
        assert_eq!(
            registers,
            "[0, 188] [139, 282] [22, 127] [406, 511] [88, 243] [291, 409] [158, 247]"
        );
    }
    assert_eq!(value(&sheet(link), "bits"), "0010110101001111000");
    // 11000100, then after E2 and E3 10010010, then 00000000 twice.
    let tags = sheet(
        "view=intervals&method=static&probabilities=1=40 2=1 3=9&precision=8&text=1321&mode=decode",
    );
    assert_eq!(column(&tags, "Steps", "t before"), "196 196 146 0");
}

#[test]
fn a_table_alone_gives_its_code_and_its_figures() {
    let of = |table: &str| sheet(&format!("view=codes&method=huffman&probabilities={table}"));
    let first = of(".15 .04 .26 .05 .5");
    assert_eq!(column(&first, "Code", "bits"), "3 4 2 4 1");
    let figures = ["mean length", "entropy H", "redundancy", "efficiency", "Kraft sum"]
        .map(|it| value(&first, it));
    assert_eq!(figures, ["1.83", "1.8177", "0.0123", "99.33%", "1"]);
    assert!(words(&first).contains("= 0.15 × 3 + 0.04 × 4 + 0.26 × 2 + 0.05 × 4 + 0.5 × 1."));
    assert!(words(&sheet("view=codes&text=aab")).contains("= (2 × 1 + 1 × 1) / 3."));
    let second = of(".2 .2 .25 .05 .15 .15");
    assert_eq!(["mean length", "variance"].map(|it| value(&second, it)), ["2.55", "0.2475"]);
    assert_eq!(value(&of(".7 .15 .15"), "mean length"), "1.3");
    assert!(words(&of(".7 .15 .15&block=2")).contains("each takes 1.1975 bits"));
    assert_eq!(value(&of(".05 .1 .15 .17 .18 .22 .13&radix=3"), "mean length"), "1.78");
    // ¾ log₂ 3/2 + ¼ log₂ 1/2.
    assert!(
        words(&of("a=1/2 b=1/2&text=aaab"))
            .contains("relative entropy to the table costs 0.1887 bits")
    );
    assert!(words(&sheet("view=codes&text=headache")).contains("takes 18 bits, plus a table of"));
}

#[test]
fn the_other_codes_show_their_working() {
    let fano = sheet("view=codes&method=shannon-fano&probabilities=A=15 B=7 C=6 D=6 E=5");
    assert_eq!(
        [column(&fano, "Code", "codeword"), column(&fano, "Cuts", "gets 0")],
        ["00 01 10 110 111", "A B A C D"]
    );
    assert!(words(&fano).contains("89 bits, against Huffman's 87"));
    let elias = sheet("view=codes&method=shannon-fano-elias&probabilities=1/3 1/4 1/6 1/4");
    assert_eq!(
        ["midpoint", "codeword"].map(|it| column(&elias, "Code", it)),
        ["1/6 11/24 2/3 7/8", "001 011 1010 111"]
    );
    let tunstall = sheet("view=codes&method=tunstall&maxbits=5&text=hello, world");
    assert_eq!(
        ["likeliest word", "words after"].map(|it| column(&tunstall, "Expansions", it)),
        ["l o", "17 25"]
    );
    let rans = sheet("view=codes&method=rans&probabilities=A=3 B=3 C=2&text=ACB");
    assert_eq!([column(&rans, "Steps", "new x"), value(&rans, "bits")], ["9 14 11", "101110010"]);
    let adaptive =
        sheet("view=codes&method=adaptive-huffman&symbols=abcdefghijklmnopqrstuvwxyz&text=aardv");
    assert_eq!(column(&adaptive, "Steps", "swaps").trim(), "#47 with #48 and #49 with #50");
    let ternary = sheet(
        "view=codes&method=huffman&radix=3&probabilities=.25 .25 .2 .15 .15&codewords=tree&typed=1 02 2",
    );
    assert_eq!(value(&ternary, "text"), "aeb");
}

fn checked(code: &str) -> String {
    let state = open(&format!("view=codes&probabilities=a=.5 b=.25 c=.25&own={code}"));
    let check = needed(&state, |needs| codes::needs::data(needs).check);
    check
        .map_or_else(|cause| cause, |it| it.sentences.join(" "))
        .replace(['\u{2066}', '\u{2069}'], "")
}

#[test]
fn a_typed_code_is_checked() {
    for (code, said) in [
        (
            "a=0 b=10 c=11",
            "It is a prefix code: no codeword begins another. Its mean length is Huffman's",
        ),
        ("00, 01, 1", "Huffman's mean length is 1.5, which is 0.25 less."),
        ("a=0 b=01 c=11", "0 for “a” begins 01 for “b”. It is still uniquely decodable"),
        ("a=0 b=01 c=10", "010 can be read in two ways"),
        ("a=0 b=0 c=1", "0 can be read in two ways"),
        ("a=0 b=10", "give “c” a codeword too"),
        ("a=0 b=1x", "“b” has “1x”, but a codeword is digits."),
        ("a=0 b= c=1", "“b” has no codeword."),
    ] {
        assert!(checked(code).contains(said), "{}", checked(code));
    }
}

fn seeded() -> (fastrand::Rng, usize) {
    (
        fastrand::Rng::with_seed(15),
        std::env::var("FUZZ").map_or(1, |factor| factor.parse().unwrap()),
    )
}

#[test]
fn digits_called_ambiguous_have_two_readings_and_otherwise_none_have() {
    fn readings(digits: &str, words: &[String]) -> usize {
        let rests = words.iter().filter_map(|word| digits.strip_prefix(&**word));
        if digits.is_empty() { 1 } else { rests.map(|rest| readings(rest, words)).sum() }
    }
    let (mut random, times) = seeded();
    for _ in 0..60 * times {
        let words =
            [(); 3].map(|()| String::from_iter((0..random.usize(1..4)).map(|_| random.digit(2))));
        let said = checked(&words.join(" "));
        match said.split_once("decodable: ") {
            Some((_, rest)) => {
                assert!(readings(rest.split(' ').next().unwrap(), &words) > 1, "{words:?}")
            }
            None => assert!(
                (2..1 << 11).all(|it| readings(&format!("{it:b}")[1..], &words) < 2),
                "{words:?}"
            ),
        }
    }
}

#[test]
fn whatever_is_typed_as_a_code_a_number_or_digits_is_answered() {
    let pieces = [
        "0", "1", "0.", "2", "99", ".", ",", " ", "a", "a1", "=", "é", "\"", "%0A", "%09", "space",
        "-",
    ];
    let (mut random, times) = seeded();
    for _ in 0..150 * times {
        let [first, second] = [9, 3].map(|most| {
            String::from_iter((0..random.usize(..most)).map(|_| random.choice(pieces).unwrap()))
        });
        let number = open(&format!("{THREE}&typed=0.{first}&until={second}"));
        needed(&number, |needs| intervals::needs::data(needs).beside.and(working::sheet(needs)));
        let digits = open(&format!(
            "view=codes&radix=3&probabilities=a=1 b=2 c=3 d=4&typed={first}&own=0{first}{second}"
        ));
        needed(&digits, |needs| codes::needs::data(needs).check.and(working::sheet(needs)));
        let list = open(&format!("view=codes&method=word-list&words={first}&text=a1 a é{second}"));
        needed(&list, |needs| codes::needs::data(needs).code.and(working::sheet(needs)));
    }
}

#[test]
fn every_example_and_opening_has_a_sheet_both_ways() {
    let openings = VIEWS.iter().flat_map(|view| view.openings.iter().map(|it| view.link_to(it)));
    for link in examples()
        .map(|it| it.1)
        .chain(openings)
        .filter(|it| it.len() < 2000 && !it.contains("sample="))
    {
        for mode in ["encode", "decode"] {
            let sheet = needed(&open(&format!("{link}&mode={mode}")), working::sheet);
            let is_whole = |part: &surprisal::app::format::export::sheet::SheetPart| {
                part.table.rows().all(|row| row.cells.len() == part.table.columns.len())
            };
            assert!(
                (sheet.parts.len() > 1 || link.ends_with("text="))
                    && sheet.parts.iter().all(is_whole),
                "{link}"
            );
        }
    }
}

#[test]
fn a_users_text_stays_text_on_a_saved_sheet() {
    let sheet = sheet("view=codes&probabilities=<b>=1 $x_1$=1 a|b=2&text=<b> a|b");
    assert!(sheet.html().contains("<td>&lt;b&gt;</td>") && !sheet.html().contains("<b>"));
    assert!(sheet.markdown().contains(r"| a\|b |") && sheet.latex().contains(r"\$x\_1\$"));
}

#[test]
fn a_table_replaces_only_an_opening_text_and_follows_the_user() {
    let type_table = |state: &mut State| {
        state.apply(Action::Choose(
            state.leading_spec().clone().with("probabilities", "x=1 y=3").unwrap(),
        ));
    };
    let mut state = open("view=codes");
    type_table(&mut state);
    for method in ["adaptive-huffman", "tunstall"] {
        state.apply(Action::Switch(registry::find(method).unwrap()));
    }
    assert_eq!(
        (state.text.len(), format!("{:?}", state.leading_spec())),
        (0, r#"tunstall {"probabilities": "x=1 y=3"}"#.into())
    );
    show(&mut state, "intervals");
    assert_eq!(format!("{:?}", state.leading_spec()), r#"static {"probabilities": "x=1 y=3"}"#);

    let mut own = open("view=codes");
    own.apply(Action::Edit { text: "mine".into(), cursor: Cursor::End });
    type_table(&mut own);
    assert_eq!(own.text, "mine".into());

    // An opening has this table too.
    let mut common =
        open("view=intervals&method=static&probabilities=a=1/2, b=1/4, c=1/4&text=bac");
    show(&mut common, "codes");
    assert_eq!(
        format!("{:?}", common.leading_spec()),
        r#"huffman {"probabilities": "a=1/2, b=1/4, c=1/4"}"#
    );
}

#[test]
fn the_search_finds_names_books_and_words_in_other_views() {
    let mut state = open("view=codes&text=mine");
    let scope = SearchScope { views: VIEWS, view: state.view, family: None, may_leave: true };
    let found = |query| Vec::from_iter(search(scope, query).into_iter().flat_map(|it| it.1));
    let titles = |query| Vec::from_iter(found(query).iter().map(|it| it.title()));
    assert_eq!(titles("").len(), 11);
    assert_eq!(titles("shannon-fano"), ["Shannon–Fano", "Shannon–Fano–Elias"]);
    assert_eq!(
        [titles("golomb"), titles("FGK"), titles("cover")],
        [["Integer codes"], ["Adaptive Huffman"], ["Huffman: Cover and Thomas"]]
    );
    assert!(titles("e3").contains(&"Static".into()) && titles("zzz").is_empty());
    state.apply(found("neal")[0].action());
    assert_eq!(
        (state.view.title, state.leading_spec().convention().map(|it| it.name)),
        ("Intervals", Some("neal"))
    );
}

#[test]
fn the_dictionary_conventions_print_their_books_tokens() {
    for (link, tokens) in [
        (
            "lzw&convention=gif&text=wereweherewerewethere",
            "256 119 101 114 101 258 104 259 261 264 258 116 263 260 257",
        ),
        (
            "lzw&convention=sayood&symbols=a hist&text=this hat is his hat it is his hat",
            "6 3 4 5 2 3 1 6 2 9 11 16 12 14 4 20 10 8 23 13",
        ),
        ("lz78&convention=mackay&text=1011", "1 (0,0) (01,1)"),
        (
            "lz77&convention=sayood&window=7&lookahead=6&history=cabraca&text=dabrarrarrad",
            "⟨0,0,C(d)⟩ ⟨7,4,C(r)⟩ ⟨3,5,C(d)⟩",
        ),
    ] {
        assert_eq!(value(&sheet(&format!("view=dictionary&method={link}")), "tokens"), tokens);
    }
    let successors =
        sheet("view=guess&method=last-successor&convention=teuhola&symbols=ABCD&text=ABCAABAA");
    assert_eq!(column(&successors, "Steps", "bits").split(' ').nth(3), Some("1"));
}
