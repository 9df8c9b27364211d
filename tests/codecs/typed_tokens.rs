use proptest::prelude::*;
use proptest::sample::select;
use surprisal::Spec;
use surprisal::compression::bits::BitReader;
use surprisal::compression::codec::{Event, Token};
use surprisal::compression::dictionary::typed::{Assembly, print_column};
use surprisal::compression::method::registry::dictionary::{blocks, notation};
use surprisal::compression::method::{Family, Method, Status, assemble, registry};
use surprisal::compression::transform::bwt::LastColumn;

use crate::support::*;

fn decoded(code: &Assembly, spec: &Spec) -> (Status, String) {
    let trace = decoded_trace(spec, &code.bits, code.length, usize::MAX);
    (trace.status.clone(), trace.reading.text().to_string())
}

#[test]
fn tokens_are_read_however_they_are_written() {
    for (query, tokens, text) in [
        ("lz77", "(–, 0, a) (1, 3, b)", "aaaab"),
        ("lz77", "[0,0,'a'];[ 1 , 3 , \"b\" ]", "aaaab"),
        ("lz77", "0 0 a\n1 3 b", "aaaab"),
        ("lz77", "(0,0, )(-,0,))(,0,,)(0,0,␣)(0,0,7)", " ), 7"),
        ("lzss", "<0,a>{0,b}, ⟨2, 13⟩", "abababababababa"),
        ("lzss&tokens=huffman", "⟨0, ‹C3›⟩ ⟨0, ‹a9›⟩ ⟨2, 2⟩", "éé"),
        ("lzss&window=16&lookahead=12&history=data_compression", "(12,9)(3,2)", "_compresses"),
        ("lz78", "(0, a) (1, a) (0, a)", "aaaa"),
        ("lz78", "(0,a)(0,a)(0,b)(2,c)", "aabac"),
        ("lz78", "(0,a)(1,b)(2,)", "aabab"),
        ("lz78", "(0,a)(1,b)(2)", "aabab"),
        ("lz78", "（０，ａ）（١，ｂ）", "aab"),
        ("lz78&symbols=２a", "(0,２)(1,a)", "２２a"),
        (
            "lz78&alphabet=binary",
            "(, 1) (0, 0) (01, 1) (10, 1) (100, 0) (010, 0) (001, 0)",
            "1011010100010",
        ),
        ("lzw", "! o w 256 259 y 257 !", "!ow!o!o!yow!"),
        ("lzw", "[97, 256, 97]", "aaaa"),
        ("lzw", "'1' 256", "111"),
        ("compress", "1f9d9064c2d009f34560c12f01e99401", "data_at_a_date"),
        ("compress", "a 257 256 b 257", "aaabbb"),
        ("bwt", "nnbaaa 3", "banana"),
        ("bwt", "( nnbaaa , 3 )\n(b a,1)", "bananaab "),
    ] {
        let code = assemble(tokens, &spec(query), "".as_bytes()).unwrap();
        assert_eq!(code.mistake, None, "{tokens}");
        assert_eq!(decoded(&code, &spec(query)), (Status::Done, text.into()));
    }
}

#[test]
fn a_bad_token_is_pointed_at_and_those_before_it_are_kept() {
    for (query, tokens, culprit, reason, before) in [
        ("lz77", "(0,0,a) (2,1,b) (0,0,c)", "(2,1,b)", "offset 2 is too far back", "a"),
        ("lz77&lookahead=4", "(0,0,a)(1,4,b)", "(1,4,b)", "copies 1 to 3", "a"),
        ("lz77", "(0,0,a) (x,0,b) (0,0,c)", "(x,0,b)", "expected an offset, not “x”", "a"),
        ("lz77", "(0,0,ab) (0,0,c)", "(0,0,ab)", "expected “)”, not “b”", ""),
        ("lz77", "(0,0,a) (1,", "(1,", "the tokens end", "a"),
        ("lzss&tokens=arithmetic", "<0,a> <1,1>", "<1,1>", "length 1 does not fit", "a"),
        ("lzss", "<0,é>", "<0,é>", "‹C3›‹A9›", ""),
        ("lzss", "<0,a> <1,99999999999>", "<1,99999999999>", "too large", "a"),
        ("lz78", "(0,a)(1)(0,b)", "(0,b)", "only the last token", "aa"),
        ("lz78", "(0,a)(0,)", "(0,)", "needs a symbol", "a"),
        ("lz78&alphabet=binary", "(0,1) (2,0)", "(2,0)", "no phrase 2 yet", "1"),
        ("lz78&alphabet=binary", "(0,2)", "(0,2)", "not in the alphabet", ""),
        ("lz78&alphabet=binary&lean=true", "(0,1) (0,1)", "(0,1)", "before", "1"),
        ("lzw", "97 98 258 97", "258", "no code 258 yet: the last is 257", "ab"),
        ("compress", "97 300", "300", "no code 300", "a"),
        ("bwt", "(nnbaaa, 6)", "(nnbaaa, 6)", "no row 6", ""),
        ("bwt", "(ab, 0)", "(ab, 0)", "no text has this last column", ""),
    ] {
        let code = assemble(tokens, &spec(query), "".as_bytes()).unwrap();
        let mistake = code.mistake.clone().expect(tokens);
        assert_eq!(&tokens[mistake.span], culprit);
        assert!(mistake.reason.contains(reason), "{}", mistake.reason);
        assert_eq!(decoded(&code, &spec(query)), (Status::Done, before.into()));
    }
}

fn methods() -> impl Iterator<Item = &'static Method> {
    registry::methods().filter(|method| method.family() == Family::Dictionary)
}

#[test]
fn printed_tokens_assemble_into_the_encoders_own_bits() {
    let awkward = "[ -~×\n\t\u{7f}\u{a0}␣‹›“”‘’⟨⟩é]{0,40}";
    for method in methods().filter(|method| method.name != "gzip") {
        check(300, (any_spec(method), prop_oneof![any_text(), awkward]), |(spec, text)| {
            let trace = encoded(&spec, &text);
            let (bits, notation) =
                (trace.bits.to_bits(), notation(spec.values(), trace.alphabet()));
            let printed = trace.steps.iter().filter_map(|step| match step.event {
                Event::Token(Token::Sorted { .. }) => {
                    let mut input = BitReader { bits: &bits, position: step.bits.start };
                    let column =
                        LastColumn::read(blocks(spec.values(), trace.alphabet()), &mut input);
                    Some(print_column(&column.unwrap(), trace.alphabet()) + "\n")
                }
                Event::Token(token) => Some(
                    notation.print(token, step.symbols.start, trace.alphabet())?
                        + notation.separator(token),
                ),
                _ => None,
            });
            let printed = String::from_iter(printed);
            let code = assemble(&printed, &spec, text.as_bytes()).unwrap();
            assert_eq!((&code.mistake, &code.bits), (&None, &bits), "{printed}");
            assert!(code.length.is_none_or(|length| length == trace.symbols().len()));
        });
    }
}

#[test]
fn any_typing_gives_a_code_that_decodes() {
    let pieces = [
        "(",
        ")",
        "⟨",
        "⟩",
        ",",
        " ",
        "\n",
        "0",
        "1",
        "2",
        "256",
        "257",
        "a",
        "é",
        "‹",
        "›",
        "'",
        "–",
        "cut",
        "(0,0,a)",
        "(0,a)",
        "(0,1)",
        "(1,2)",
        "(1,0)",
        "(1,1,b)",
        "4294967295",
        "$",
        "annb$aa",
        "4a",
        "×",
        "␣",
        "C(",
        "ASCII('",
        "95",
        "(0,4)",
        "(01,1)",
        "258",
        "“",
        "”",
    ];
    let typing = prop::collection::vec(select(pieces.to_vec()), 0..12).prop_map(|it| it.concat());
    for method in methods() {
        check(400, (any_spec(method), &typing), |(spec, tokens)| {
            let code = assemble(&tokens, &spec, "ab01".as_bytes()).unwrap();
            if let Some(mistake) = &code.mistake {
                assert!(tokens.get(mistake.span.clone()).is_some_and(|it| !it.is_empty()));
            }
            let (status, _) = decoded(&code, &spec);
            assert!(status == Status::Done || method.name == "gzip", "{status:?}");
        });
    }
}
