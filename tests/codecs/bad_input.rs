use proptest::prelude::*;
use proptest::sample::Index;
use surprisal::{Code, Error, Spec, decode, encode};

use crate::support::*;

#[track_caller]
pub fn assert_fails<T: std::fmt::Debug>(result: Result<T, Error>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_bad_spec_is_named() {
    assert_fails(Spec::new("zip"), "not “zip”");
    assert_fails(spec("lzw").with("order", 2), "lzw has no parameter “order”");
    assert_fails(
        spec("ppm").with("order", 17),
        "“order” must be a whole number from 0 to 16, not “17”",
    );
    assert_fails(spec("ppm").with("order", 1.5), "not “1.5”");
    assert_fails(spec("ppm").with("escape", "b"), "one of a, c, d");
    assert_fails(spec("markov").with("epsilon", "NaN"), "“epsilon”");
    assert_fails(spec("rank").with("model", "lzw"), "“model”");
    assert_fails(encode(b"", &spec("fixed&symbols=aba")), "“a” twice");
    assert_fails(encode(b"", &spec("lzss&alphabet=binary&history=2")), "“history”");
}

#[test]
fn a_symbol_outside_the_alphabet_is_named() {
    assert_fails(encode(b"hi There", &spec("ppm&alphabet=letters")), "“T” (character 4)");
    assert_fails(encode(b"ab\xff", &spec("ppm&alphabet=characters")), "byte 3 is not UTF-8");
}

#[test]
fn impossible_sizes_are_refused() {
    assert_fails(
        decode(&Code { bytes: vec![0], bits: 9, length: 1 }, &spec("fixed")),
        "cannot hold 9 bits",
    );
    assert_fails(
        decode(&Code { bytes: vec![], bits: 0, length: 1 << 30 }, &spec("ppm")),
        "limit of 16 MB",
    );
}

#[test]
fn a_shortened_code_is_never_taken_for_the_text() {
    for query in ["ppm", "laplace&end=length", "huffman", "lzw", "lz77", "rank"] {
        let whole = encode(b"abracadabra", &spec(query)).unwrap();
        for bits in 0..whole.bits {
            assert_fails(decode(&Code { bits, ..whole.clone() }, &spec(query)), "the bits run out");
        }
    }
}

#[test]
fn a_damaged_code_gives_an_error_or_a_text_of_the_stated_length() {
    for method in general_methods() {
        check(
            150,
            (any_spec(method), any_text(), any::<[Index; 2]>(), any::<bool>()),
            |(spec, text, flips, noise)| {
                let mut code = encode(&fitted(&spec, &text), &spec).unwrap();
                for flip in flips.iter().filter(|_| code.bits > 0) {
                    let bit = flip.index(code.bits);
                    code.bytes[bit / 8] ^= if noise { 0xa7 } else { 0x80 >> (bit % 8) };
                }
                match decode(&code, &spec) {
                    Ok(text) if spec.agreed_alphabet().unwrap().is_some_and(|it| it.is_bytes()) => {
                        assert_eq!(text.len(), code.length)
                    }
                    Ok(text) => {
                        let text = String::from_utf8(text).unwrap();
                        let has_words =
                            spec.agreed_alphabet().unwrap().is_some_and(|it| it.words().is_some());
                        let length = if has_words {
                            text.split_whitespace().count()
                        } else {
                            text.chars().count()
                        };
                        assert_eq!(length, code.length)
                    }
                    Err(error) => assert!(matches!(error, Error::Code { .. }), "{error}"),
                }
            },
        );
    }
}
