//! The standard lecture examples, and each model's formula worked by hand.

use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use surprisal::compression::bits::gamma_width;
use surprisal::compression::coder::prefix_code::lengths;
use surprisal::compression::model::Fraction;
use surprisal::compression::model::bent_coin::BentCoin;
use surprisal::compression::model::ppm::Ppm;
use surprisal::{decode, encode};

use crate::support::*;

pub fn probabilities(query: &str, text: &str) -> Vec<f64> {
    steps(query, text).iter().map(|step| (-step.cost).exp2()).collect()
}

#[test]
fn bent_coin_code() {
    // Lectures say that 1001 is known after the a. So is one more bit: 10011 is [0.59375, 0.625).
    let steps = steps("bent-coin", "bbba");
    assert_eq!(Vec::from_iter(steps.iter().map(|step| &*step.bits)), ["", "1", "", "0011", "1101"]);
    assert_near([steps.iter().map(|step| step.cost).sum()], &[7.997], 5e-4);
    assert_eq!((steps[4].start, steps[4].end), (4, 4));
}

#[test]
fn bent_coin_intervals() {
    let trace = encoded(&spec("bent-coin"), "bbba");
    let (mut low, mut width, mut edges, mut chances_of_a) = (0.0, 1.0, vec![], vec![]);
    for (at, symbol) in [1, 1, 1, 0, 2].into_iter().enumerate() {
        let prediction = probe_at(&trace, at).prediction();
        chances_of_a.push(prediction.slice(0).unwrap().probability.value());
        let slice = prediction.slice(symbol).unwrap();
        (low, width) = (low + width * slice.low, width * (slice.high - slice.low));
        edges.extend([low, low + width]);
    }
    assert_near(chances_of_a, &[0.425, 0.283, 0.2125, 0.17, 0.283], 5e-4);
    let expected = [
        0.425, 0.85, 0.545417, 0.78625, 0.596594, 0.750125, 0.596594, 0.622694, 0.618779, 0.622694,
    ];
    assert_near(edges, &expected, 6e-7);
}

#[test]
fn bent_coin_posterior() {
    let trace = encoded(&spec("bent-coin"), "aba");
    let mut probe = probe_at(&trace, 3);
    let coin = probe.model_as::<BentCoin>().unwrap();
    assert_eq!((coin.mode(), coin.mean()), (Some(Fraction::new(2, 3)), Fraction::new(3, 5)));
    assert_near(
        [0.0, 0.5, 1.0].map(|bias| coin.posterior(bias)),
        &[0.0, 0.125 * 27.0 / 4.0, 0.0],
        1e-12,
    );
}

#[test]
fn the_sparse_file_comes_within_a_fifth_of_a_percent_of_its_entropy() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    let text: Vec<u8> = (0..1_000_000)
        .map(|_| if random.next_u32().is_multiple_of(100) { b'1' } else { b'0' })
        .collect();
    let p = text.iter().filter(|&&byte| byte == b'1').count() as f64 / 1e6;
    let entropy = -1e6 * (p * p.log2() + (1.0 - p) * (1.0 - p).log2());
    assert_near([entropy / 8.0], &[10_100.0], 200.0);
    let laplace = spec("laplace&alphabet=binary");
    let code = encode(&text, &laplace).unwrap();
    assert_near([code.bits as f64 / entropy], &[1.0], 0.002);
    assert_eq!(decode(&code, &laplace).unwrap(), text);
}

#[test]
fn uniform_laplace_and_markov() {
    assert_near(probabilities("uniform&symbols=abc", "ab"), &[0.25; 3], 1e-12);
    assert_near(
        probabilities("laplace&symbols=ab", "aab"),
        &[1.0 / 3.0, 0.5, 0.2, 1.0 / 6.0],
        1e-12,
    );
    let markov = "markov&symbols=ab&end=length&order=1&epsilon=0.5";
    assert_near(probabilities(markov, "ababb"), &[0.5, 0.5, 0.5, 1.5 / 2.0, 0.5 / 2.0], 1e-12);
    // With one slot, every context shares the same counts.
    assert_near(
        probabilities(&format!("{markov}&slots=1"), "ababb"),
        &[0.5, 0.5, 0.25, 0.5, 2.5 / 4.0],
        1e-12,
    );
}

const THIS_IS_TH: &str = "ppm&order=2&escape=a&exclusion=false&symbols=abcdefghijklmnopqrstuvwxyz_";

#[test]
fn ppm_this_is_th_costs() {
    let costs = Vec::from_iter(steps(THIS_IS_TH, "this_is_th")[..10].iter().map(|step| step.cost));
    assert_near([costs.iter().sum()], &[41.336], 5e-4);
    assert_near(costs, &[4.807, 5.807, 6.392, 6.807, 7.129, 2.585, 1.0, 1.0, 4.807, 1.0], 5e-4);
}

#[test]
fn ppm_this_is_th_tables() {
    let trace = encoded(&spec(THIS_IS_TH), "this_is_th");
    let mut probe = probe_at(&trace, 10);
    let contexts = &probe.model_as::<Ppm>().unwrap().contexts;
    let table = |order| {
        let rows = contexts.list(order, &[], 99).into_iter().map(|(symbols, context)| {
            let counts = context
                .symbols
                .iter()
                .map(|it| format!(" {}{}", trace.alphabet().show(&[it.symbol]), it.count));
            format!("({}){}", trace.alphabet().show(&symbols), counts.collect::<String>())
        });
        Vec::from_iter(rows).join("; ")
    };
    assert_eq!(table(0), "() h1 i2 s1 t2 _1");
    assert_eq!(table(1), "(h) i1; (i) s2; (s) _1; (t) h2; (_) i1 t1");
    assert_eq!(table(2), "(hi) s1; (is) _2; (s_) i1 t1; (th) i1; (_i) s1; (_t) h1");
}

#[test]
fn ppm_escapes_and_exclusion() {
    // After abracadabra: (ra) c1; (a) b2 c1 d1; () a5 b2 c1 d1 r2.
    let next = |options: &str, symbol: char| {
        probabilities(
            &format!("ppm&order=2&update=all&end=length&{options}"),
            &format!("abracadabra{symbol}"),
        )[11]
    };
    let unseen = 0.5 * (3.0 / 6.0) * (5.0 / 12.0) / 251.0;
    assert_near(['c', 'd', 't'].map(|it| next("escape=c", it)), &[0.5, 0.5 / 6.0, unseen], 1e-12);
    assert_near([next("escape=c&exclusion=false", 'd')], &[0.5 / 7.0], 1e-12);
    assert_near(
        [next("escape=d", 'b'), next("escape=a", 'b')],
        &[0.5 * 3.0 / 7.0, 0.5 * 2.0 / 4.0],
        1e-12,
    );
}

#[test]
fn only_ppm_without_exclusion_wastes_code_space() {
    let waste = |query| {
        let encoding = encoded(&spec(query), "a");
        let prediction = probe_at(&encoding, 1).prediction();
        prediction.slices.iter().filter(|it| it.symbol.is_none()).map(|it| it.high - it.low).sum()
    };
    assert_near(
        [waste("ppm&symbols=abc"), waste("ppm&symbols=abc&exclusion=false")],
        &[0.0, 0.5 / 4.0],
        1e-12,
    );
}

#[test]
fn blend_follows_its_formula() {
    // Before the last b of "abab": order 0 has a2 b1, and (a) has b1.
    let order_0 = (1.0 - 0.77 + (0.49 + 0.77 * 2.0) / 3.0) / (3.0 + 0.49);
    let order_1 = (1.0 - 0.77 + (0.49 + 0.77) * order_0) / (1.0 + 0.49);
    assert_near([probabilities("blend&symbols=ab&order=1", "abab")[3]], &[order_1], 1e-9);
}

#[test]
fn the_english_primer_makes_good_guesses() {
    let text = "Could you tell me where the nearest station is?";
    let bits =
        |query| encode(text.as_bytes(), &spec(query)).unwrap().bits as f64 / text.len() as f64;
    assert!(bits("blend&primer=english") < 2.5 && bits("blend") > 5.0);
    let code = encode(text.as_bytes(), &spec("rank&primer=english")).unwrap();
    assert_eq!(decode(&code, &spec("rank&primer=english")).unwrap(), text.as_bytes());
}

#[test]
fn ranks_go_by_probability_then_by_alphabet() {
    assert_eq!(tokens("rank&model=laplace&symbols=abc", "ccaba").concat(), [3, 1, 2, 3, 2]);
    assert_eq!(
        code("rank&model=laplace&symbols=abc", "ccaba"),
        ["011", "1", "010", "011", "010"].concat()
    );
}

pub const ONE_PERSONS_RANKS: [u32; 36] = [
    1, 1, 1, 5, 1, 1, 2, 1, 1, 2, 1, 1, 15, 1, 17, 1, 1, 1, 2, 1, 3, 2, 1, 2, 2, 7, 1, 1, 1, 1, 4,
    1, 1, 1, 1, 1,
];

#[test]
fn one_persons_game_takes_76_bits_in_gamma() {
    assert_eq!(ONE_PERSONS_RANKS.map(|rank| gamma_width(rank.into())).iter().sum::<u32>(), 76);
}

#[test]
fn fixed_width() {
    assert_eq!(code("fixed&alphabet=letters", "b "), "0000111010");
}

#[test]
fn huffman_is_canonical_with_stable_ties() {
    let codewords =
        |text| Vec::from_iter(steps("huffman", text).into_iter().skip(1).map(|step| step.bits));
    assert_eq!(codewords("bbbb"), ["0"; 4]);
    assert_eq!(codewords("ba"), ["1", "0"]);
    assert_eq!(codewords("abcc"), ["10", "11", "0", "0"]);
    assert_eq!(lengths(&[1, 1, 2, 2]), [2, 2, 2, 2]);
    assert_eq!(lengths(&[45, 13, 12, 16, 9, 5]), [1, 3, 3, 3, 4, 4]);
}

#[test]
fn huffmans_mean_length_is_within_a_bit_of_the_entropy() {
    check(200, prop::collection::vec(1..1000_u64, 2..40), |weights| {
        let total = weights.iter().sum::<u64>() as f64;
        let shares = weights.iter().map(|&weight| weight as f64 / total);
        let entropy: f64 = shares.clone().map(|p| -p * p.log2()).sum();
        let mean: f64 =
            shares.zip(lengths(&weights)).map(|(p, length)| p * f64::from(length)).sum();
        assert!(entropy - 1e-9 <= mean && mean < entropy + 1.0);
    });
}
