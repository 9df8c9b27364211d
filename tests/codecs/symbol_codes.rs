use proptest::prelude::*;
use surprisal::compression::bits::{BitReader, Bits};
use surprisal::compression::coder::prefix_code::lengths;
use surprisal::compression::coder::units::Unit;
use surprisal::compression::coder::word_list::{MAX_ENTRIES, WordList};
use surprisal::compression::pause::block_on;
use surprisal::compression::text::{Alphabet, primer};

use crate::bad_input::assert_fails;
use crate::support::*;

fn pieces<'a>(query: &str, text: &'a str) -> Vec<&'a str> {
    steps(query, text).iter().map(|step| &text[step.start..step.end]).collect()
}

#[test]
fn huffman_lengths_are_as_short_as_a_naive_merger_finds_and_within_a_bit_of_the_entropy() {
    check(200, prop::collection::vec(1..200_u64, 2..40), |weights| {
        let (mut pool, mut least) = (weights.clone(), 0);
        while pool.len() > 1 {
            pool.sort_by(|a, b| b.cmp(a));
            let merged = pool.pop().unwrap() + pool.pop().unwrap();
            least += merged;
            pool.push(merged);
        }
        let bits = weights.iter().zip(lengths(&weights)).map(|(it, length)| it * u64::from(length));
        assert_eq!(bits.sum::<u64>(), least);
        let total = pool[0] as f64;
        let entropy: f64 = weights.iter().map(|&it| it as f64 * (total / it as f64).log2()).sum();
        assert!((-1e-9..1.0).contains(&((least as f64 - entropy) / total)));
    });
}

#[test]
fn a_word_list_sends_a_flag_and_then_a_symbol_or_an_index() {
    let text = "go to them!";
    assert_eq!(pieces("word-list", text), ["g", "o", " to", " them", "!"]);
    let steps = steps("word-list", text);
    assert_eq!(steps[0].bits, format!("0{:08b}", b'g'));
    assert_eq!(steps[2].bits, format!("1{:08b}", steps[2].token[0]));
}

#[test]
fn the_english_list_is_full_and_takes_the_longest_entry() {
    let mut entries = WordList::english(&Alphabet::bytes()).entries;
    entries.dedup();
    assert_eq!(entries.len(), MAX_ENTRIES);
    let text = &primer::english().unwrap()[..3000];
    let symbols = Alphabet::bytes().read(text.as_bytes()).unwrap();
    for step in steps("word-list", text) {
        let fitting = entries.iter().filter(|entry| symbols[step.start..].starts_with(entry));
        assert_eq!(step.end - step.start, fitting.map(|it| it.len()).max().unwrap_or(1));
    }
}

#[test]
fn the_english_list_fails_on_code_and_a_list_from_the_text_does_not() {
    let share = |query, text: &str| code(query, text).len() as f64 / (8 * text.len()) as f64;
    let program = "for (idx = 0; idx < len; idx++) { sum += buf[idx]; }\n".repeat(20);
    assert!(share("word-list", primer::english().unwrap()) < 0.8);
    assert!(share("word-list", &program) > 1.0);
    assert!(share("word-list&source=text", &program) < 0.6);
}

#[test]
fn a_list_from_the_text_holds_only_words_that_pay_and_is_sent_first() {
    let found = pieces("word-list&source=text", "a rose is a rose is a rose, ok");
    // Listing " a" would save 18 bits and cost about 24.
    assert_eq!(found.join("|"), "|a| rose| is| |a| rose| is| |a| rose|,| |o|k");
}

#[test]
fn a_list_that_is_too_long_is_refused() {
    let (entries, mut bits) =
        (Vec::from_iter((0..257).map(|it| vec![it / 16, it % 16].into())), Bits::default());
    block_on(Unit::Word.write_list(&entries, &Alphabet::bytes(), &mut bits));
    let list = WordList::read_table(&Alphabet::bytes(), &mut BitReader::new(&bits));
    assert_fails(list.map(|_| ()), "more than 256 entries");
}
