//! Built-in sources, which open as files do. The random ones are the same every time.

use std::sync::OnceLock;

use crate::compression::error::{Error, Result};
use crate::compression::information::binary_entropy;
use crate::compression::on_demand::on_demand;
use crate::compression::rng::Rng;
use crate::compression::text::primer;

const LENGTH: usize = 1_000_000;
const SPARSE_ONES: f64 = 0.01;
const MARKOV_SWITCHES: f64 = 0.05;

const PROGRAM: &str = concat!(
    include_str!("../../../compression/coder/prefix_code.rs"),
    include_str!("../../../compression/coder/huffman.rs"),
    include_str!("../../../compression/coder/units.rs"),
);

static DOWNLOADED_PROGRAM: OnceLock<&str> = OnceLock::new();

/// A page has the sample of program code only after this.
pub async fn load_program() {
    let program = on_demand!(program, &'static str, PROGRAM).await;
    DOWNLOADED_PROGRAM.get_or_init(|| program);
}

fn program() -> Result<Vec<u8>> {
    let is_in_page = cfg!(all(target_arch = "wasm32", feature = "page"));
    let program = if is_in_page { DOWNLOADED_PROGRAM.get().copied() } else { Some(PROGRAM) };
    Ok(program.ok_or_else(|| Error::Text("the sample has not come yet".into()))?.into())
}

#[derive(Debug)]
pub struct Sample {
    /// As it is written in links.
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    /// The source's entropy in bits a character, where it is known.
    pub entropy_rate: Option<fn() -> f64>,
    /// Whether a primed model has already read it.
    pub is_from_primer: bool,
    pub bytes: fn() -> Result<Vec<u8>>,
}

impl PartialEq for Sample {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Sample {
    pub const ALL: &[Self] = &[
        Self {
            is_from_primer: true,
            ..Self::new("english", "English", "The model-written prose of the primer.", || {
                Ok(primer::english()?.into())
            })
        },
        Self::new("code", "Program code", "This page's own Huffman coder, in Rust.", program),
        Self {
            entropy_rate: Some(|| binary_entropy(SPARSE_ONES)),
            ..Self::new(
                "sparse",
                "Sparse file",
                "Each character is 1 with probability 0.01.",
                || Ok(noise().take(LENGTH).map(|it| digit(it < SPARSE_ONES)).collect()),
            )
        },
        Self {
            entropy_rate: Some(|| binary_entropy(MARKOV_SWITCHES)),
            ..Self::new(
                "markov",
                "Markov source",
                "Two states, 0 and 1, which change with probability 0.05.",
                || {
                    let mut state = false;
                    let next = |chance| {
                        state ^= chance < MARKOV_SWITCHES;
                        digit(state)
                    };
                    Ok(noise().take(LENGTH).map(next).collect())
                },
            )
        },
        Self {
            entropy_rate: Some(|| 8.0),
            ..Self::new("random", "Random bytes", "There is nothing in them to predict.", || {
                Ok(noise().take(LENGTH / 10).map(|it| (it * 256.0) as u8).collect())
            })
        },
        Self {
            is_from_primer: true,
            ..Self::new("twice", "A text twice", "The second half repeats the first.", || {
                let once = String::from_iter(primer::english()?.chars().take(16_000));
                Ok(once.repeat(2).into())
            })
        },
    ];

    const fn new(
        name: &'static str,
        title: &'static str,
        summary: &'static str,
        bytes: fn() -> Result<Vec<u8>>,
    ) -> Self {
        Self { name, title, summary, entropy_rate: None, is_from_primer: false, bytes }
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|sample| sample.name == name)
    }
}

fn digit(is_one: bool) -> u8 {
    b'0' + u8::from(is_one)
}

/// Numbers from 0 to 1.
fn noise() -> impl Iterator<Item = f64> {
    let mut rng = Rng::new(1);
    std::iter::repeat_with(move || f64::from(rng.roll() as u32) / (f64::from(u32::MAX) + 1.0))
}

/// Model-written sentences that the primer lacks.
pub const TEST_PROSE: &str = include_str!("prose.txt");
