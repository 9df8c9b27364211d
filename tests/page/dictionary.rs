use crate::support::explain;
use surprisal::app::format::table::Table;
use surprisal::app::runtime::Snapshot;
use surprisal::app::state::files::{Shared, WholeText};
use surprisal::app::state::{Action, Cursor, link};
use surprisal::app::views::dictionary::blocks::Parts;
use surprisal::app::views::dictionary::examples::EXAMPLES;
use surprisal::app::views::dictionary::file_maker::make_file;
use surprisal::app::views::dictionary::printed::printed;
use surprisal::app::views::dictionary::strip::{Arc, Strip};
use surprisal::app::views::dictionary::trie::PhraseTrie;
use surprisal::app::views::dictionary::{candidates, plots};
use surprisal::app::views::presenters;
use surprisal::app::widgets::diagram::NodeRole;
use surprisal::app::widgets::dictionary::fields::fields;
use surprisal::app::widgets::dictionary::rotations::Rotations;
use surprisal::app::widgets::dictionary::{entries, steps};
use surprisal::app::widgets::sentence::token::early_code;
use surprisal::app::widgets::step_table::narrowed;
use surprisal::compression::method::registry::dictionary::{TOKENS, TokenCoding};
use surprisal::compression::method::{Family, registry};
use surprisal::compression::pause::block_on;
use surprisal::compression::text::primer::english;
use surprisal::{Spec, encode};

use crate::support::{at, open, run, snapshot_of, typed};

fn snapshot(link: &str) -> Snapshot {
    crate::support::snapshot(&format!("view=dictionary&{link}"))
}

fn snapshot_of_long(link: &str, text: &str) -> Snapshot {
    snapshot_of(&typed(open(&format!("view=dictionary&{link}")), text))
}

/// Each row with its cells joined by "|".
fn rows(table: &Table) -> Vec<String> {
    (0..table.count).map(|row| table.row(row).unwrap().cells.join("|")).collect()
}

fn summary(snapshot: &Snapshot) -> Table {
    at(snapshot, presenters::rows)
}

fn current_fields(snapshot: &Snapshot) -> Vec<String> {
    let fields = fields(snapshot.trace(), snapshot.steps - 1);
    fields.iter().map(|field| format!("{}: {}", field.label, field.bits)).collect()
}

const WAY: &str = "method=lz77&window=16&lookahead=8&text=Way_over_there_is_where_it_is";

#[test]
fn a_match_is_shown_with_its_window_its_arc_and_its_fields() {
    let snapshot = snapshot(&format!("{WAY}&step=15"));
    assert_eq!(snapshot.step().unwrap().token(), [9, 6, b't'.into()]);
    let strip = Strip::at(&snapshot, 60);
    assert_eq!([strip.history, strip.lookahead, strip.token], [3..19, 19..27, 19..26]);
    assert_eq!(strip.arc, Some(Arc { source: 10..16, copy: 19..25 }));
    assert_eq!(
        current_fields(&snapshot),
        ["offset 9, less 1: 1000", "length 6: 110", "symbol t: 01110100"]
    );
}

#[test]
fn a_far_source_is_shown_beyond_a_gap() {
    let snapshot = snapshot(&format!("method=lzss&text=xyz{}xyz", "a".repeat(99)));
    let strip = Strip::at(&snapshot, 20);
    let text = String::from_iter(strip.glyphs.iter().map(|glyph| glyph.text.as_str()));
    assert_eq!((text.as_str(), strip.gap), ("xyzaaaaaaaaaaaaxyz", Some(4)));
    assert_eq!(strip.arc, Some(Arc { source: 0..3, copy: 17..20 }));
}

#[test]
fn a_copy_is_shown_whole_or_else_says_that_it_goes_on() {
    let copied = |link: &str| {
        let strip = Strip::at(&snapshot(link), 20);
        let inside = strip.glyphs.iter().filter(|it| strip.token.contains(&it.cells.start));
        String::from_iter(inside.map(|glyph| glyph.text.as_str()))
    };
    assert_eq!(copied("method=lzss&text=0123456789ABCDEFGHIJABCDEFGHIxyz&step=21"), "ABCDEFGHI");
    assert_eq!(
        copied("method=lzss&text=0123456789ABCDEFGHIJ89ABCDEFGHIJxyz&step=21"),
        "89ABCDEFG⋯"
    );
}

#[test]
fn the_candidates_say_why_one_won() {
    let snapshot = snapshot("method=lzss&text=abcd1abcd2abc3abcd4&step=10");
    assert_eq!(
        rows(&block_on(candidates::candidates(snapshot.clone()))),
        [
            "abc|4|3|shorter",
            "abc|9|4|wins: nearest of the longest",
            "abc|14|4|as long, but farther"
        ]
    );
}

#[test]
fn lz78_is_listed_as_in_the_lecture_and_lean_shows_its_savings() {
    let link = "method=lz78&alphabet=binary&text=1011010100010";
    assert_eq!(rows(&block_on(entries::phrases(&snapshot(link))))[5], "010|5|101|(4, 0)|100 0");
    let lean = block_on(entries::phrases(&snapshot(&format!("{link}&lean=true"))));
    assert_eq!(rows(&lean)[6], "00|0|000|(0, 0)|000 ·|1");
    let saved =
        (1..lean.count).map(|row| lean.row(row).unwrap().cells[5].parse::<usize>().unwrap());
    assert_eq!(saved.sum::<usize>(), 21 - 16);
    assert_eq!(lean.row(0).unwrap().class, "retired");
}

#[test]
fn the_lzw_decoder_runs_an_entry_behind() {
    let link = "method=lzw&text=!ow!o!o!yow!";
    assert_eq!(
        rows(&steps::both_sides(&snapshot(&format!("{link}&step=5"))))[3..],
        [
            "!|w! no|119|9|258 = w!|w|257 = ow",
            "o|!o yes|||||",
            "!|!o! no|256|9|259 = !o!|!o|258 = w!",
            "o|!o yes|||||",
            "!|!o! yes|||||",
            "y|!o!y no|259|9|260 = !o!y|!o!|259 = !o! (needed early)",
        ]
    );
    let early =
        (1..=8).filter(|step| early_code(&snapshot(&format!("{link}&step={step}"))).is_some());
    assert_eq!(Vec::from_iter(early), [5]);
    let decoder = entries::codes(&snapshot(&format!("{link}&step=4&mode=decode")));
    assert_eq!(rows(&decoder)[3], "259|!o?|!o + ?");
}

#[test]
fn the_trie_lights_the_walk() {
    let trie = block_on(PhraseTrie::at(snapshot("method=lzw&text=data_at_a_date&step=9")));
    let lit = trie.items.iter().map(|it| &it.node).filter(|node| node.role != NodeRole::Plain);
    let lit = Vec::from_iter(lit.map(|node| (node.label.as_str(), node.note.as_str(), node.role)));
    assert_eq!(
        lit,
        [
            ("d", "100", NodeRole::Used),
            ("a", "256", NodeRole::Current),
            ("t", "264", NodeRole::New)
        ]
    );
    assert_eq!((trie.drawn, trie.entries), (9, 9));
}

#[test]
fn a_full_dictionary_can_be_searched_and_its_trie_stays_small() {
    let text = english().unwrap().repeat(2);
    let snapshot = snapshot_of_long("method=lzw&maxbits=16&full=freeze", &text);
    let codes = entries::codes(&snapshot);
    assert_eq!(codes.count, 65_536 - 256);
    assert_eq!(
        rows(&block_on(narrowed(codes.clone(), snapshot.trace(), "65535"))),
        rows(&codes)[codes.count - 1..]
    );
    let whole = |row: &&String| !row.split('|').nth(1).unwrap().contains('…');
    let expected = rows(&codes)
        .iter()
        .filter(whole)
        .filter(|row| row.split('|').nth(1).unwrap().contains("he␣w"))
        .count();
    assert!(expected > 5);
    assert_eq!(
        rows(&block_on(narrowed(codes, snapshot.trace(), "he w"))).iter().filter(whole).count(),
        expected
    );
    assert!(
        rows(&block_on(narrowed(steps::both_sides(&snapshot), snapshot.trace(), "300")))
            .iter()
            .any(|row| row.contains("|300|"))
    );
    assert!(block_on(PhraseTrie::at(snapshot.clone())).items.len() < 200);
}

#[test]
fn the_ratio_marks_each_reset_and_change_of_width() {
    let example = EXAMPLES.iter().find(|it| it.title.contains("changes")).unwrap();
    let snapshot = snapshot_of_long("method=compress&maxbits=10", &example.text());
    let trace = snapshot.trace();
    let clears = trace.steps.iter().filter(|step| step.token() == [256]).count();
    let series = plots::ratio(trace);
    assert!(clears > 0);
    assert_eq!([series[1].points.len(), series[2].points.len()], [clears, clears + 1]);
}

#[test]
fn the_window_plot_gives_the_real_sizes() {
    let (spec, text) = (Spec::new("lzss").unwrap(), &english().unwrap().as_bytes()[..3000]);
    let points = run(plots::WindowSweep::new(&spec, &text.into()), &mut ());
    assert_eq!(points.len(), 17);
    for (window, bits) in points {
        assert_eq!(
            encode(text, &spec.clone().with("window", window).unwrap()).unwrap().bits as f64,
            bits
        );
    }
}

#[test]
fn banana_is_shown_forward_and_back() {
    let forward = snapshot("method=bwt&text=banana&step=1");
    let stages = at(&forward, Rotations::at).unwrap().stages().map(|stage| stage.1);
    assert_eq!(stages, ["nnbaaa", "2 0 2 2 0 0", "2 A 2 2 B"]);
    assert!(rows(&summary(&forward))[3].starts_with("text ▸ 3|banana|a|bna|2|2|"));
    let back = summary(&snapshot("method=bwt&text=banana&step=3&mode=decode"));
    assert!(rows(&back)[2].ends_with("|b₁|a₃|5|1"), "{:?}", rows(&back));
    assert_eq!(back.follow, Some(5));
}

#[test]
fn typed_tokens_follow_the_settings_and_give_way_to_the_text() {
    let mut state = open("view=dictionary&method=lzss&text=x&typed=<0,a><1,20>");
    assert_eq!(snapshot_of(&state).trace().reading.text().to_vec(), b"a");
    state.apply(Action::Choose(state.leading_spec().clone().with("lookahead", 20).unwrap()));
    assert_eq!(snapshot_of(&state).trace().reading.text().to_vec(), [b'a'; 21]);
    assert_eq!(open(&link::write(&state, None)).damage, state.damage);
    state.apply(Action::RestoreCode);
    assert_eq!(snapshot_of(&state).trace().reading.text().to_vec(), b"x");
}

#[test]
fn a_file_made_in_slices_is_the_file() {
    for spec in ["compress", "gzip"].map(|name| Spec::new(name).unwrap()) {
        let text = &english().unwrap().as_bytes()[..50_000];
        let file = block_on(make_file(&spec, &WholeText::File(Shared::new(Vec::from(text)))));
        assert_eq!(file, Ok(encode(text, &spec).unwrap().bytes));
    }
}

/// Makes everything that the view can show of a snapshot.
fn draw_all(snapshot: &Snapshot) {
    let trace = snapshot.trace();
    let mut tables = vec![summary(snapshot)];
    match trace.spec.method().name {
        "lz77" | "lzss" => tables.push(block_on(candidates::candidates(snapshot.clone()))),
        "lzw" | "compress" => {
            tables.extend([steps::both_sides(snapshot), steps::decoder_side(snapshot)])
        }
        "gzip" => {
            let parts = block_on(Parts::of(trace.clone()));
            tables.extend([parts.table(snapshot), parts.codes(snapshot)]);
        }
        _ => {}
    }
    for table in
        tables.into_iter().flat_map(|table| [block_on(narrowed(table.clone(), trace, "a")), table])
    {
        for row in 0..table.count {
            assert!(table.row(row).unwrap().cells.len() >= table.columns.len());
        }
    }
    if matches!(trace.spec.method().name, "lz78" | "lzw" | "compress") {
        block_on(PhraseTrie::at(snapshot.clone()));
        plots::ratio(trace);
    }
    let strip = Strip::at(snapshot, 14);
    assert!(strip.glyphs.iter().all(|glyph| glyph.cells.end <= 14 && !glyph.cells.is_empty()));
    assert!(at(snapshot, explain).ends_with('.'));
    early_code(snapshot);
    printed(trace);
    let sent = fields(trace, snapshot.steps.wrapping_sub(1)).into_iter().filter(|it| !it.is_saved);
    let sent = String::from_iter(sent.map(|field| field.bits));
    if let Some(step) = snapshot
        .step()
        .filter(|_| !sent.contains('…') && trace.spec.get(TOKENS) != Some(TokenCoding::Arithmetic))
    {
        assert_eq!(sent, trace.bits.show(step.bits));
    }
}

#[test]
fn every_step_can_be_drawn_both_ways_even_from_a_damaged_code() {
    let plain =
        registry::methods().filter(|it| it.family() == Family::Dictionary).map(|it| it.name);
    let varied = [
        "lz77&window=3&history=ab&alphabet=characters",
        "lzss&tokens=gamma&history=abra",
        "lzss&tokens=huffman",
        "lzss&tokens=arithmetic",
        "lz78&alphabet=characters",
        "lz78&symbols=ab&lean=true",
        "lzw&symbols=ab&maxbits=2",
        "lzw&alphabet=characters&maxbits=4&full=freeze",
        "lzw&symbols=ab&maxbits=3&first=1&reserved=3&marks=true",
        "lz77&tokens=huffman&positions=start&history=ab",
        "lz77&tokens=arithmetic",
        "lzss&shortest=3&positions=start",
        "bwt&list=alphabet",
        "gzip&level=0",
        "bwt&blocksize=7&alphabet=characters",
    ];
    for method in plain.chain(varied) {
        for text in ["", "a", "aaaaaa", "abracadabra é😀 abababab abracadabra é😀 aab"] {
            let flips = (3..200).step_by(13).map(|bit| format!("flip={bit}"));
            for side in ["mode=encode".into(), "mode=decode".into()].into_iter().chain(flips) {
                let mut state =
                    open(&format!("view=dictionary&method={method}&{side}&text={text}"));
                let total = snapshot_of(&state).trace().steps.len();
                for step in (0..=total).filter(|step| !side.starts_with("flip") || step + 2 > total)
                {
                    state.apply(Action::Move(Cursor::Step(step)));
                    draw_all(&snapshot_of(&state));
                }
            }
        }
    }
}

#[test]
fn the_entries_that_lzw_starts_with_are_named() {
    let first = |link: &str| entries::first_entries(snapshot(link).trace());
    assert_eq!(first("method=lzw&symbols=AB&text=AB"), "It starts as 0 = A, 1 = B.");
    assert_eq!(first("method=lzw&alphabet=letters"), "It starts as 0 = a, 1 = b … 26 = ␣.");
    assert_eq!(first("method=lzw&alphabet=characters&text="), "It starts as the alphabet.");
}
