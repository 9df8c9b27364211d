//! The presenter of each kind of token.

use super::blocks::Parts;
use super::candidates::candidates;
use super::descriptor::FIND;
use super::plots::{WindowSweep, ratio};
use super::printed::printed;
use super::recency::ListBefore;
use super::trie::PhraseTrie;
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::Table;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::widgets::axes::Series;
use crate::app::widgets::dictionary::entries::{codes, first_entries, phrases};
use crate::app::widgets::dictionary::ranks::ranks;
use crate::app::widgets::dictionary::rotations::{Rotations, rotation_table};
use crate::app::widgets::dictionary::steps::{both_sides, decoder_side, tokens};
use crate::app::widgets::presenter::Presenter;
use crate::app::widgets::sentence::token::explain_token;
use crate::app::widgets::step_table::searched;
use crate::compression::codec::Step;
use crate::compression::method::{Method, TokenKind};
use crate::compression::text::Symbol;

/// What a panel holds.
#[derive(Debug)]
pub enum TokenPicture {
    /// The text, with a dictionary's trie under it if there is one.
    Strip(Option<Published<PhraseTrie>>),
    Runs,
    /// The move-to-front list, as the current step found it.
    List(Published<Vec<Symbol>>),
    /// There are none before the first block.
    Stages(Option<Rotations>),
    /// With whether they are sorted yet.
    Sorting(Option<Rotations>, bool),
    Rows(Table),
    /// A dictionary, under the words that say how it starts.
    Entries(String, Table),
    /// The size for each window, and whether that is of the whole text.
    Sweep(Published<Vec<(f64, f64)>>, bool),
    Ratio(Vec<Series>),
}

#[derive(Clone, Copy, Debug)]
pub struct TokenPanel {
    /// When encoding and when decoding. With none, the panel is left out.
    pub titles: [&'static str; 2],
    pub picture: fn(&mut Needs, &Snapshot) -> Option<TokenPicture>,
    /// Said of a table with no rows.
    pub empty: &'static str,
    pub is_searched: bool,
    pub is_wide: bool,
}

impl TokenPanel {
    const fn new(
        title: &'static str,
        picture: fn(&mut Needs, &Snapshot) -> Option<TokenPicture>,
    ) -> Self {
        Self {
            titles: [title; 2],
            picture,
            empty: "Nothing yet.",
            is_searched: false,
            is_wide: false,
        }
    }

    const fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }

    const fn searched(self) -> Self {
        Self { is_searched: true, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct TokenPresenter {
    /// The main one, and then those beside it.
    pub panels: &'static [TokenPanel],
    /// Tokens as one would type them: with offsets, and with positions.
    pub samples: [&'static str; 2],
    rows: fn(&mut Needs, &Snapshot) -> Option<Table>,
    /// The steps, where the rows are those of a dictionary.
    steps: Option<fn(&Snapshot) -> Table>,
}

impl Presenter for TokenPresenter {
    fn sentence(&self, _: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String> {
        Some(explain_token(snapshot, step, step.dictionary_token()?))
    }

    fn rows(&self, needs: &mut Needs, snapshot: &Snapshot) -> Option<Table> {
        (self.rows)(needs, snapshot)
    }

    fn sheet(
        &self,
        needs: &mut Needs,
        snapshot: &Snapshot,
        answer: &mut SheetPart,
    ) -> Option<Vec<SheetPart>> {
        let printed = printed(snapshot.trace());
        answer
            .values
            .extend((!printed.is_empty() && !snapshot.is_decoding).then_some(("tokens", printed)));
        let tables = self
            .steps
            .map(|steps| steps(snapshot))
            .into_iter()
            .chain([self.rows(needs, snapshot)?]);
        Some(
            ["Steps", "Dictionary"]
                .into_iter()
                .zip(tables)
                .map(|(title, it)| SheetPart::of_table(title, &it))
                .collect(),
        )
    }
}

pub fn of(method: &Method) -> Option<&'static TokenPresenter> {
    Some(match method.tokens()? {
        TokenKind::Triples => &TRIPLES,
        TokenKind::Matches => {
            &TokenPresenter { samples: ["⟨0, a⟩ ⟨0, b⟩ ⟨2, 6⟩", "ab(0,6)"], ..TRIPLES }
        }
        TokenKind::Deflate => &DEFLATE,
        TokenKind::Pairs => &PAIRS,
        TokenKind::Codes => &CODES,
        TokenKind::ZCodes => {
            &TokenPresenter { samples: ["a b 257 259, or the bytes: 1F 9D 90 …"; 2], ..CODES }
        }
        TokenKind::Rotations => &ROTATIONS,
        TokenKind::Runs => &RUNS,
        TokenKind::Ranks => &RANKS,
    })
}

/// Only the rows that the user is looking for.
fn found(needs: &mut Needs, snapshot: &Snapshot, table: Table) -> Option<Table> {
    searched(needs, snapshot, table, needs.state.string(FIND))
}

const WINDOW: TokenPanel =
    TokenPanel::new("Sliding window", |_, _| Some(TokenPicture::Strip(None)));
const TOKENS: TokenPanel =
    TokenPanel::new("Tokens", |needs, at| found(needs, at, tokens(at)).map(TokenPicture::Rows))
        .searched();
const TRIE: TokenPanel = TokenPanel::new("Growing dictionary", |needs, at| {
    Some(TokenPicture::Strip(Some(needs.compute(at.clone(), PhraseTrie::at)?)))
});

const TRIPLES: TokenPresenter = TokenPresenter {
    panels: &[
        WINDOW,
        TOKENS,
        TokenPanel {
            titles: ["Candidates", ""],
            empty: "The hash chains offered nothing here.",
            ..TokenPanel::new("", |needs, at| {
                Some(TokenPicture::Rows(Table::clone(&*needs.compute(at.clone(), candidates)?)))
            })
        },
        TokenPanel::new("Size against window", |needs, _| {
            let sweep = WindowSweep::new(needs.state.leading_spec(), &needs.state.text);
            let is_whole = sweep.text.len() == needs.state.text.len();
            Some(TokenPicture::Sweep(needs.job(sweep)?, is_whole))
        }),
    ],
    samples: ["(–, 0, a) (1, 3, b)", "(–,0,a) (0,3,b)"],
    rows: |_, at| Some(tokens(at)),
    steps: None,
};

fn parts(needs: &mut Needs, snapshot: &Snapshot) -> Option<Published<Parts>> {
    snapshot.trace().is_settled().then(|| needs.compute(snapshot.trace().clone(), Parts::of))?
}

const DEFLATE: TokenPresenter = TokenPresenter {
    panels: &[
        WINDOW,
        TOKENS,
        TokenPanel {
            is_wide: true,
            ..TokenPanel::new("Blocks", |needs, at| {
                Some(TokenPicture::Rows(parts(needs, at)?.table(at)))
            })
        },
        TokenPanel {
            empty: "Only a block that is compressed has codes.",
            ..TokenPanel::new("This block's Huffman codes", |needs, at| {
                Some(TokenPicture::Rows(parts(needs, at)?.codes(at)))
            })
        },
    ],
    samples: ["The bytes: 1F 8B 08 …"; 2],
    ..TRIPLES
};

fn phrase_table(needs: &mut Needs, snapshot: &Snapshot) -> Option<Table> {
    needs.compute(snapshot.clone(), async |it| phrases(&it).await).map(|it| Table::clone(&it))
}

const PAIRS: TokenPresenter = TokenPresenter {
    panels: &[
        TRIE,
        TokenPanel::new("Phrases", |needs, at| {
            phrase_table(needs, at).and_then(|it| found(needs, at, it)).map(TokenPicture::Rows)
        })
        .searched(),
    ],
    samples: ["(0, 1) (0, 0) (1, 1)"; 2],
    rows: phrase_table,
    steps: None,
};

const CODES: TokenPresenter = TokenPresenter {
    panels: &[
        TRIE,
        TokenPanel::new("Dictionary", |needs, at| {
            Some(TokenPicture::Entries(first_entries(at.trace()), found(needs, at, codes(at))?))
        })
        .searched(),
        TokenPanel {
            titles: ["Encoder and decoder", "Decoder"],
            is_wide: true,
            ..TokenPanel::new("", |needs, at| {
                found(needs, at, if at.is_decoding { decoder_side(at) } else { both_sides(at) })
                    .map(TokenPicture::Rows)
            })
            .searched()
        },
        TokenPanel::new("Compression ratio", |_, at| {
            at.trace().is_settled().then(|| TokenPicture::Ratio(ratio(at.trace())))
        }),
    ],
    samples: ["a b 256 258"; 2],
    rows: |_, at| Some(codes(at)),
    steps: Some(|at| if at.is_decoding { decoder_side(at) } else { tokens(at) }),
};

const ROTATIONS: TokenPresenter = TokenPresenter {
    panels: &[
        TokenPanel::new("Rotations", |needs, at| match Rotations::at(needs, at)? {
            None if !at.is_decoding => {
                Some(TokenPicture::Sorting(Rotations::unsorted(needs, at)?, false))
            }
            rotations => Some(TokenPicture::Sorting(rotations, true)),
        }),
        TokenPanel::new("This block", |needs, at| {
            Rotations::at(needs, at).map(TokenPicture::Stages)
        }),
        TokenPanel::new("Row by row", |needs, at| {
            Some(TokenPicture::Rows(rotation_table(at, Rotations::at(needs, at)?)))
        })
        .wide(),
    ],
    samples: ["(nnbaaa, 3), or annb$aa"; 2],
    rows: |needs, at| Some(rotation_table(at, Rotations::at(needs, at)?)),
    steps: None,
};

const RUNS: TokenPresenter = TokenPresenter {
    panels: &[TokenPanel::new("Runs", |_, _| Some(TokenPicture::Runs)), TOKENS],
    samples: ["4W 1B 2W"; 2],
    ..TRIPLES
};

const RANKS: TokenPresenter = TokenPresenter {
    panels: &[
        TokenPanel::new("Move to front", |needs, at| {
            needs.job(ListBefore(at.clone())).map(TokenPicture::List)
        }),
        TokenPanel::new("Ranks", |needs, at| found(needs, at, ranks(at)).map(TokenPicture::Rows))
            .searched(),
    ],
    samples: ["1 17 15 0 0 5"; 2],
    rows: |_, at| Some(ranks(at)),
    steps: None,
};
