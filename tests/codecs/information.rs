//! The measures of information: the textbooks' answers, their identities against a naive reference, and tables as people type them.

use proptest::prelude::*;
use surprisal::compression::coder::{prefix_code, shannon};
use surprisal::compression::information::belief::Belief;
use surprisal::compression::information::chain::Chain;
use surprisal::compression::information::joint::{Joint, JointEntropies};
use surprisal::compression::information::orders::OrderTally;
use surprisal::compression::information::{
    cross_entropy, divergence, entropy, kraft_sum, normalised,
};
use surprisal::compression::model::typed_table::TypedTable;
use surprisal::{decode, encode, trace};

use crate::support::*;

const WEATHER: &str = "sun=0.55 cloud=0.25 rain=0.15 snow=0.05";

fn places<const N: usize>(values: [f64; N]) -> String {
    values.map(|it| format!("{it:.4}")).join(" ")
}

fn believing(truth: &str, believed: &str) -> Result<String, String> {
    let Belief { truth, believed } =
        Belief::read(&TypedTable::read(truth).unwrap(), believed).map_err(|it| it.cause)?;
    let (p, q) = (truth.probabilities(), believed.probabilities());
    Ok(places([entropy(&p), cross_entropy(&p, &q), divergence(&p, &q), divergence(&q, &p)]))
}

#[test]
fn a_wrong_model_costs_what_the_books_say() {
    for believed in [
        "sun=0.2 cloud=0.2 rain=0.2 snow=0.4",
        "snow 2\nrain 1\nsun 1\ncloud 1",
        "0.2 0.2 0.2 0.4",
        "20%, 20%, 20%, 40%",
    ] {
        assert_eq!(
            believing(WEATHER, believed).unwrap(),
            "1.6010 2.2719 0.6709 0.9267",
            "{believed}"
        );
    }
    // Cover and Thomas, example 2.3.1.
    assert_eq!(believing("1/2 1/2", "3/4 1/4").unwrap(), "1.0000 1.2075 0.2075 0.1887");
    assert_eq!(believing("b=1/4 a=3/4", "1/4 3/4").unwrap(), "0.8113 0.8113 0.0000 0.0000");
    assert_eq!(believing("x=1/2 y=1/2", "0 1").unwrap(), "1.0000 inf inf 1.0000");
    assert_eq!(believing("1/2 0 1/2", "1/4 1/2 1/4").unwrap(), "1.0000 2.0000 1.0000 inf");
    assert_eq!(
        believing(WEATHER, "0.5 0.5").unwrap_err(),
        "it has 2 numbers, and the truth has 4 symbols"
    );
    assert!(
        believing(WEATHER, "sun=1 cloud=1 rain=1 sleet=1")
            .unwrap_err()
            .starts_with("“snow” is missing")
    );
}

#[test]
fn a_joint_table_has_cover_and_thomas_s_entropies() {
    let table = "1/8 1/16 1/16 1/4; 1/16 1/8 1/16 0; 1/32 1/32 1/16 0; 1/32 1/32 1/16 0";
    let expected = JointEntropies {
        x: 1.75,
        y: 2.0,
        joint: 3.375,
        x_given_y: 1.375,
        y_given_x: 1.625,
        mutual: 0.375,
    };
    assert_eq!(Joint::read(table).unwrap().entropies(), expected);
}

#[test]
fn chains_have_their_stationary_distributions_and_rates() {
    for (table, stationary, figures) in [
        ("0.9 0.1; 0.3 0.7", "0.7500 0.2500", "0.8113 0.5721"),
        ("1/2 1/2 0; 1/4 1/2 1/4; 0 1/2 1/2", "0.2500 0.5000 0.2500", "1.5000 1.2500"),
        ("0 1; 1 0", "0.5000 0.5000", "1.0000 0.0000"),
        ("1/2 1/2 0; 0 1/2 1/2; 0 1/2 1/2", "0.0000 0.5000 0.5000", "1.0000 1.0000"),
    ] {
        let chain = Chain::read(table).unwrap();
        assert_eq!(
            Vec::from_iter(chain.stationary.iter().map(|&it| places([it]))).join(" "),
            stationary
        );
        assert_eq!(places([entropy(&chain.stationary), chain.rate()]), figures);
    }
}

#[test]
fn a_matrix_is_the_same_however_it_is_laid_out() {
    for (typed, first) in [
        ("0.9 0.1\r\n0.3   0.7\r\n", "0"),
        ("0.9 0.1;\n0.3 0.7;", "0"),
        ("[0.9, 0.1; 0.3, 0.7]", "0"),
        ("[[0.9,0.1],[0.3,0.7]]", "0"),
        ("[[0.9 0.1]\n [0.3 0.7]]", "0"),
        ("{{9/10, 1/10}, {3/10, 7/10}}", "0"),
        ("0.9 & 0.1 \\\\ 0.3 & 0.7", "0"),
        ("0,9 0,1; 0,3 0,7", "0"),
        ("0,9;0,1\n0,3;0,7", "0"),
        ("\u{feff}0.9,0.1\n0.3,0.7", "0"),
        ("０．９　０．１；０．３　０．７", "0"),
        ("90% 10%; 30% 70%", "0"),
        ("9 1; 3 7", "0"),
        ("9,000 1,000; 300 700", "0"),
        ("\tdry\twet\ndry\t0.9\t0.1\nwet\t0.3\t0.7", "dry"),
        ("from\tdry\twet\tTotal\ndry\t9\t1\t10\nwet\t3\t7\t10\nTotal\t12\t8\t20", "dry"),
        ("dry wet\n0.9 0.1\n0.3 0.7", "dry"),
        ("dry wet\ndry 0.9 0.1\nwet 0.3 0.7", "dry"),
        ("dry 0.9 0.1; wet 0.3 0.7", "dry"),
        (",\"very dry\",wet\n\"very dry\",0.9,0.1\nwet,0.3,0.7", "very dry"),
        ("\t1\t2\n1\t0.9\t0.1\n2\t0.3\t0.7", "1"),
        ("x\\y 1 2\n1 0.9 0.1\n2 0.3 0.7", "1"),
        ("| | dry | wet |\n|---|--:|--:|\n| dry | 0.9 | 0.1 |\n| wet | 0.3 | 0.7 |", "dry"),
    ] {
        let chain = Chain::read(typed).unwrap_or_else(|it| panic!("{typed:?}: {}", it.cause));
        assert_eq!(
            (places([chain.rate()]), &*chain.names[0]),
            ("0.5721".into(), first),
            "{typed:?}"
        );
    }
}

#[test]
fn a_bad_matrix_is_told_its_row_and_the_cause() {
    for (typed, blamed, cause) in [
        ("0.9 0.1; 0.3", "0.3", "row 2 has 1 number, but the first row has 2"),
        ("0.9 0.1; -0.3 1.3", "-0.3", "row 2 has “-0.3”, but no probability or count is negative"),
        ("0.9 0.1; 0.3 O.7", "O.7", "row 2 has “O.7”, but a probability is written like"),
        ("a 0.9 0.1; b 0.3 0.6", "0.3 0.6", "row 2 (“b”) adds up to 0.9, not 1"),
        ("2 0; 0.5 0.5", "2 0", "row 1 adds up to 2, not 1"),
        ("1 0; 0 1", "1 0", "row 1 and its state “0” never lead to “1”"),
        (
            "0.5 0.5 0; 0.5 0.5 0",
            "",
            "a chain has a row and a column for each state, and this is 2 by 3",
        ),
        ("b a\na 0.9 0.1\nb 0.3 0.7", "0.9 0.1", "row 1 (“a”) is out of turn"),
        (&"1 ".repeat(70), "", "a table may have 64 rows and 64 columns"),
        ("words", "", "there are no numbers"),
    ] {
        let mistake = Chain::read(typed).unwrap_err();
        assert!(mistake.cause.starts_with(cause), "{typed}: {}", mistake.cause);
        assert_eq!(&typed[mistake.span], blamed);
    }
    let (_, by_columns) = Chain::read("0.9 0.3; 0.1 0.7").unwrap_err().other.unwrap();
    assert_eq!(by_columns, "0.9 0.1\n0.3 0.7");
    let mistake = Joint::read("0.5 0.1; 0.1 0.2").unwrap_err();
    assert_eq!(
        (&*mistake.cause, &*mistake.other.unwrap().1),
        ("the whole table adds up to 0.9, not 1", "5 1\n1 2")
    );
}

#[test]
fn nothing_that_is_typed_makes_a_reader_panic() {
    check(3000, "([01a.,;/ \t\n|&\"\\[\\]\\\\é-]|0.5|total){0,14}", |typed| {
        _ = (
            Chain::read(&typed).map(|it| it.sample().nth(9)),
            Joint::read(&typed).map(|it| it.entropies()),
        );
        _ = believing("a=1 x=2", &typed);
    });
}

fn matrices(is_square: bool) -> impl Strategy<Value = Vec<Vec<u64>>> {
    let rows = move |(rows, columns)| {
        prop::collection::vec(
            prop::collection::vec(
                prop_oneof![Just(0), 1..30_u64],
                if is_square { rows } else { columns },
            ),
            rows,
        )
    };
    (1..7_usize, 1..7_usize).prop_flat_map(rows)
}

fn written(rows: &[Vec<u64>]) -> String {
    Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.iter().map(u64::to_string)).join(" ")))
        .join("; ")
}

#[test]
fn the_chain_rule_agrees_with_the_definitions() {
    check(
        300,
        matrices(false).prop_filter("empty", |it| it.concat().iter().any(|&it| it > 0)),
        |rows| {
            let total = rows.concat().iter().sum::<u64>() as f64;
            let (mut y_given_x, mut x_given_y, mut mutual) = (0.0, 0.0, 0.0);
            for row in &rows {
                for (y, &count) in row.iter().enumerate().filter(|it| *it.1 > 0) {
                    let [p, of_x, of_y] =
                        [count, row.iter().sum(), rows.iter().map(|it| it[y]).sum()]
                            .map(|it| it as f64 / total);
                    y_given_x -= p * (p / of_x).ln() / 2_f64.ln();
                    x_given_y -= p * (p / of_y).ln() / 2_f64.ln();
                    mutual += p * (p / of_x / of_y).ln() / 2_f64.ln();
                }
            }
            let found = Joint::read(&written(&rows)).unwrap().entropies();
            let gaps = [
                found.y_given_x - y_given_x,
                found.x_given_y - x_given_y,
                found.mutual - mutual,
                found.joint - found.x - y_given_x,
            ];
            assert!(gaps.iter().all(|it| it.abs() < 1e-9) && mutual > -1e-9, "{gaps:?}");
        },
    );
}

#[test]
fn gibbs_s_inequality_and_the_bounds_on_a_code_hold() {
    check(300, prop::collection::vec((1..500_u64, 1..500_u64), 2..20), |pairs| {
        let (counts, believed): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        let (p, q) = (normalised(&counts), normalised(&believed));
        let naive = p.iter().zip(&q).map(|(p, q)| p * (p / q).ln()).sum::<f64>() / 2_f64.ln();
        assert!(naive > -1e-12 && (divergence(&p, &q) - naive).abs() < 1e-9);

        let codewords = shannon::codewords(&Vec::from_iter(counts.iter().map(|&it| it.into())));
        let begun = |short: &[u8]| codewords.iter().filter(|it| it.starts_with(short)).count();
        assert!(codewords.iter().all(|it| begun(it) == 1));
        let lengths =
            [prefix_code::lengths(&counts), codewords.iter().map(|it| it.len() as u32).collect()];
        assert!(
            lengths[1]
                .iter()
                .zip(&p)
                .all(|(&length, p)| f64::from(length) == (-p.log2() - 1e-9).ceil())
        );
        let [huffman, shannon] = lengths
            .each_ref()
            .map(|it| it.iter().zip(&p).map(|(&l, p)| p * f64::from(l)).sum::<f64>());
        assert!(
            entropy(&p) <= huffman + 1e-9
                && huffman <= shannon + 1e-9
                && shannon < entropy(&p) + 1.0
        );
        assert!(kraft_sum(lengths[0].clone(), 2) == 1.0 && kraft_sum(lengths[1].clone(), 2) <= 1.0);
    });
}

#[test]
fn a_chain_settles_where_it_is_said_to_from_any_start_or_else_is_refused() {
    check(
        150,
        matrices(true)
            .prop_filter("a dead end", |it| it.iter().all(|it| it.iter().any(|&it| it > 0))),
        |rows| {
            let (steps, states) =
                (Vec::from_iter(rows.iter().map(|it| normalised(it))), 0..rows.len());
            // Resting half the time leaves the shares as they are, and ends any period.
            let lazy =
                |from: usize, to: usize| (steps[from][to] + f64::from(u8::from(from == to))) / 2.0;
            let mut far = Vec::from_iter(
                states.clone().map(|from| Vec::from_iter(states.clone().map(|to| lazy(from, to)))),
            );
            for _ in 0..22 {
                far = far
                    .iter()
                    .map(|row| {
                        states
                            .clone()
                            .map(|to| states.clone().map(|via| row[via] * far[via][to]).sum())
                            .collect()
                    })
                    .collect();
            }
            let is_near = |a: &[f64], b: &[f64]| a.iter().zip(b).all(|(a, b)| (a - b).abs() < 1e-6);
            match Chain::read(&written(&rows)) {
                Ok(chain) => assert!(
                    far.iter().all(|it| is_near(it, &chain.stationary))
                        && chain.rate() <= entropy(&chain.stationary) + 1e-9
                ),
                Err(mistake) => {
                    assert!(!far.iter().all(|it| is_near(it, &far[0])), "{}", mistake.cause)
                }
            }
        },
    );
}

#[test]
fn counts_by_order_follow_the_definition_and_can_be_taken_back() {
    check(100, (prop::collection::vec(0..3_u32, 7..60), 0..6_usize), |(text, order)| {
        let mut counts = OrderTally::new(order);
        let longer = [&text[..], &[2, 0, 1]].concat();
        (1..=longer.len()).for_each(|end| counts.count_last(&longer[..end], 1));
        (text.len() + 1..=longer.len()).rev().for_each(|end| counts.count_last(&longer[..end], -1));
        let strings = || text.windows(order + 1);
        let like = |start: &[u32]| strings().filter(|it| it.starts_with(start)).count() as f64;
        let naive = strings().map(|it| (like(&it[..order]) / like(it)).log2()).sum::<f64>()
            / strings().len() as f64;
        assert!((counts.entropy().unwrap() - naive).abs() < 1e-8);
    });
}

#[test]
fn shannon_s_code_plain_rans_and_fixed_blocks_give_the_classroom_s_answers() {
    let steps = |text: &str, query: &str| trace(text.as_bytes(), &spec(query)).unwrap().steps;
    let codewords = steps("sun cloud rain snow", &format!("shannon&probabilities={WEATHER}"));
    assert_eq!(Vec::from_iter(codewords.iter().map(|it| &*it.bits)), ["0", "10", "110", "11110"]);

    let rans = "rans&renormalise=false&probabilities=a=3 b=3 c=2";
    let states = steps("bacb", rans);
    assert_eq!(
        (Vec::from_iter(states.iter().map(|it| it.token[0])), &*states[3].bits),
        (vec![3, 8, 38, 101], "1100101")
    );
    assert_eq!(decode_untold(&[0b1100_1010], 7, &spec(rans)).unwrap(), b"bacb");
    assert_eq!(decode(&encode(b"aab", &spec(rans)).unwrap(), &spec(rans)).unwrap(), b"aab");
    assert!(
        encode(&[b'b'; 1001], &spec(rans))
            .unwrap_err()
            .to_string()
            .contains("at most 1000 symbols")
    );

    // Three digits of base 3 fit in five bits, where one by one they take six.
    let blocks = steps("abcccc", "fixed&block=3&symbols=abc");
    assert_eq!(Vec::from_iter(blocks.iter().map(|it| &*it.bits)), ["00101", "11010"]);
}
