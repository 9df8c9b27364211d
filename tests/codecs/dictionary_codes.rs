//! The token codes of LZSS, lean LZ78, and the methods that work in blocks.

use surprisal::compression::method::registry::dictionary::{TOKENS, TokenCoding};
use surprisal::compression::method::{Encoding, Family, registry};
use surprisal::compression::pause::SYMBOL;
use surprisal::compression::text::primer::english;
use surprisal::{decode, encode, trace};

use crate::support::*;

fn bits(query: &str, text: &str) -> Vec<String> {
    steps(query, text).into_iter().map(|step| step.bits).collect()
}

#[test]
fn the_qic_122_style_fields() {
    let found = bits("lzss&convention=qic-122", "ababab");
    assert_eq!(found, ["001100001", "001100010", concat!("1", "00000000001", "0010")]);
}

#[test]
fn gamma_tokens() {
    assert_eq!(bits("lzss&tokens=gamma", "abababababababa")[2], concat!("1", "010", "0001100"));
}

#[test]
fn the_token_code_changes_the_size_but_not_the_tokens() {
    let text = &english().unwrap()[..40_000];
    let query = |code| format!("lzss&tokens={code}");
    let sent =
        |code| Vec::from_iter(tokens(&query(code), text).into_iter().filter(|it| !it.is_empty()));
    let size = |code| encode(text.as_bytes(), &spec(&query(code))).unwrap().bits;
    for code in ["gamma", "huffman", "arithmetic"] {
        assert_eq!(sent(code), sent("fixed"));
    }
    assert!(size("huffman").max(size("arithmetic")) < size("fixed") * 9 / 10);
}

#[test]
fn lean_lz78_on_the_lecture_example() {
    // Slots: λ | λ 1 | 0 1 | 0 1 11 | 0 1 11 01 | 0 1 11 01 010 | 00 1 11 01 010
    let found = bits("lz78&alphabet=binary&lean=true", "1011010100010");
    assert_eq!(found, ["1", "0", "11", "001", "110", "000", "001"]);
}

#[test]
fn lean_lz78_cuts_the_same_phrases_for_no_more_bits() {
    check(300, "[01]{1,300}", |text| {
        let plain = steps("lz78&alphabet=binary", &text);
        let lean = steps("lz78&alphabet=binary&lean=true", &text);
        assert!(plain.iter().map(|it| it.end).eq(lean.iter().map(|it| it.end)));
        assert!(plain.iter().zip(&lean).all(|(plain, lean)| lean.cost <= plain.cost));
        let spec = spec("lz78&alphabet=binary&lean=true");
        assert_eq!(
            decode(&encode(text.as_bytes(), &spec).unwrap(), &spec).unwrap(),
            text.as_bytes()
        );
    });
}

#[test]
fn the_costs_of_the_steps_add_up_to_the_code() {
    for method in registry::methods().filter(|method| method.family() == Family::Dictionary) {
        check(60, (any_spec(method), any_text()), |(spec, text)| {
            let text = fitted(&spec, &text);
            let cost: f64 = trace(&text, &spec).unwrap().steps.iter().map(|step| step.cost).sum();
            let excess = encode(&text, &spec).unwrap().bits as f64 - cost;
            let allowed = if spec.get(TOKENS) == Some(TokenCoding::Arithmetic) { 2.0 } else { 0.0 };
            assert!((-1e-3..allowed + 1e-3).contains(&excess), "{excess}");
        });
    }
}

#[test]
fn edits_near_the_ends_of_blocks_lead_to_the_state_of_a_fresh_run() {
    let whole: String = english().unwrap().chars().filter(char::is_ascii).take(34_000).collect();
    for (query, edge) in [
        ("lzss&tokens=huffman", 32_768),
        ("bwt&blocksize=8000", 32_000),
        ("compress&maxbits=10", 30_000),
        ("gzip", 32_768),
    ] {
        let mut live = Encoding::new(spec(query));
        follow(&mut live, &whole[..edge]);
        let live = std::cell::RefCell::new(&mut live);
        check(12, (edge - 20..edge + 30, "[a-e]{0,3}", 1..20_usize), |(end, typed, work)| {
            let (mut live, text) = (live.borrow_mut(), format!("{}{typed}", &whole[..end]));
            interrupt(&mut live, &whole[..end + 7], work * SYMBOL);
            let (live, fresh) = (follow(&mut live, &text), encoded(&spec(query), &text));
            assert!(live.steps == fresh.steps && live.bits == fresh.bits, "{query}");
            let code = encode(text.as_bytes(), &spec(query)).unwrap();
            assert_eq!(decode(&code, &spec(query)).unwrap(), text.as_bytes());
        });
    }
}

#[test]
fn the_candidates_shown_are_those_from_which_the_match_was_chosen() {
    for name in ["lz77", "lzss"] {
        check(100, (any_spec(registry::find(name).unwrap()), any_text()), |(spec, text)| {
            let trace = encoded(&spec, &text);
            let sliding = registry::dictionary::sliding(
                spec.values(),
                trace.alphabet(),
                spec.method().tokens().unwrap(),
            )
            .unwrap();
            for step in trace.body().filter(|step| !step.symbols.is_empty()) {
                let tried = sliding.candidates(&trace.symbols().to_vec(), step.symbols.start);
                let real = tried
                    .iter()
                    .filter(|it| it.found.length >= it.key_length.max(sliding.shortest));
                let best = real.map(|it| it.found).min_by_key(|it| usize::MAX - it.length);
                match (best, &step.token()[..]) {
                    (Some(best), token) => {
                        assert_eq!(token[..2], [best.offset as u32, best.length as u32])
                    }
                    (None, token) => assert_eq!(token[0], 0),
                }
            }
        });
    }
}
