//! What the Entropy view needs.

use super::chart::{Area, Chart};
use super::counting::{CountText, neighbours, table_of_text};
use super::descriptor::{BELIEVED, EntropyPanel, LENGTHS, PANEL, typed_source};
use super::figures::{Formula, bits, ratio, term};
use super::memory::ChainFigures;
use super::orders::{ByOrder, LONGEST_READ, counted_orders};
use super::pairs::PairFigures;
use super::surprise::{Surprise, described};
use super::wrong::{CodedSample, WrongModel, code_sample};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::size::CodeSize;
use crate::app::format::table::Table;
use crate::app::runtime::{Needs, Published};
use crate::compression::information::belief::Belief;
use crate::compression::information::chain::Chain;
use crate::compression::information::joint::Joint;
use crate::compression::information::matrix::MatrixMistake;
use crate::compression::information::orders::{LONGEST_CONTEXT, OrderTally};
use crate::compression::information::surprisal;
use crate::compression::method::common::{ALPHABET, AlphabetKind, END, End, ORDER};
use crate::compression::method::registry::arithmetic::MARKOV;
use crate::compression::method::registry::symbol_codes::FIXED;
use crate::compression::method::{Spec, Trace};
use crate::compression::model::typed_table::TypedTable;
use crate::compression::text::{Alphabet, Text};

#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Surprise(Surprise),
    Wrong(WrongModel),
    Pairs(PairFigures),
    Chain(ChainFigures),
    Orders(ByOrder),
}

/// Why there is nothing to draw.
#[derive(Clone, Debug, PartialEq)]
pub enum Lack {
    ShortText,
    /// With the cause.
    Truth(String),
    Belief(String),
    Matrix(MatrixMistake),
}

pub type Finding = Result<Subject, Lack>;

#[derive(Debug)]
pub struct EntropyData {
    pub found: Option<Published<Finding>>,
    /// Under a wrong model. The inner `None` is for one that cannot code it.
    pub sample: Option<Option<CodedSample>>,
}

pub fn data(needs: &mut Needs) -> EntropyData {
    let found = find(needs);
    let sample = match found.as_ref().map(|it| &***it) {
        Some(Ok(Subject::Wrong(wrong))) => {
            needs.compute(wrong.tables.clone(), code_sample).map(|it| **it)
        }
        other => other.map(|_| None),
    };
    found.iter().flat_map(|it| &***it).for_each(|subject| tell(needs, subject));
    EntropyData { found, sample }
}

fn tell(needs: &mut Needs, subject: &Subject) {
    /// So many symbols have their numbers told.
    const FIRST: usize = 8;
    match subject {
        Subject::Surprise(it) => {
            needs.tell("entropy", &bits(it.entropy));
            for (index, &p) in it.probabilities.iter().enumerate().take(FIRST) {
                needs.tell(&format!("probability-{}", index + 1), &described(&it.table, index)[1]);
                needs.tell(&format!("surprisal-{}", index + 1), &term(surprisal(p)));
            }
            if let Some(code) = it.code() {
                needs.tell("mean-length", &bits(code.mean));
                needs.tell("kraft-sum", &ratio(code.kraft_sum));
            }
        }
        Subject::Wrong(it) => {
            needs.tell("entropy", &bits(it.entropy));
            needs.tell("cross-entropy", &bits(it.cross_entropy));
            needs.tell("divergence", &bits(it.divergences[0]));
        }
        Subject::Pairs(it) => needs.tell("mutual-information", &bits(it.entropies.mutual)),
        Subject::Chain(it) => needs.tell("entropy-rate", &bits(it.rate)),
        Subject::Orders(it) => needs.tell("best-order", &it.best()),
    }
}

fn find(needs: &mut Needs) -> Option<Published<Finding>> {
    let state = needs.state;
    match (state.setting(PANEL), typed_source(&state.settings).map(String::from)) {
        (EntropyPanel::Pairs, Some(typed)) => needs.compute(typed, async |typed: String| {
            Ok(Subject::Pairs(PairFigures::new(Joint::read(&typed).map_err(Lack::Matrix)?, false)))
        }),
        (EntropyPanel::Pairs, None) => {
            let joint = count(needs, usize::MAX, 1, neighbours)?;
            needs.compute(joint, async |joint: Published<Joint>| match joint.cells.is_empty() {
                true => Err(Lack::ShortText),
                false => Ok(Subject::Pairs(PairFigures::new(Joint::clone(&joint), true))),
            })
        }
        (EntropyPanel::Memory, Some(typed)) => needs.compute(typed, async |typed: String| {
            Ok(Subject::Chain(ChainFigures::new(Chain::read(&typed).map_err(Lack::Matrix)?)))
        }),
        (EntropyPanel::Memory, None) => {
            let by_order = by_order(needs)?;
            needs.compute(by_order, async |it: ByOrder| {
                if it.length == 0 { Err(Lack::ShortText) } else { Ok(Subject::Orders(it)) }
            })
        }
        (panel @ (EntropyPanel::Surprise | EntropyPanel::Wrong), typed) => {
            let table = match typed {
                Some(typed) => TypedTable::read(&typed).map_err(|it| Lack::Truth(it.cause)),
                None => Some(TypedTable::clone(&*count(needs, usize::MAX, 0, table_of_text)?))
                    .filter(|it| it.total() > 0)
                    .ok_or(Lack::ShortText),
            };
            let is_wrong = panel == EntropyPanel::Wrong;
            needs.compute(
                (table, is_wrong, state.setting(if is_wrong { BELIEVED } else { LENGTHS })),
                of_table,
            )
        }
    }
}

async fn of_table((table, is_wrong, setting): (Result<TypedTable, Lack>, bool, String)) -> Finding {
    Ok(match is_wrong {
        true => Subject::Wrong(WrongModel::new(
            Belief::read(&table?, &setting).map_err(|it| Lack::Belief(it.cause))?,
        )),
        false => Subject::Surprise(Surprise::new(table?, &setting)),
    })
}

/// The code for the text's first `bytes` bytes, as characters unless it is a binary file.
fn coded(needs: &mut Needs, spec: Spec, bytes: usize) -> Option<Published<Trace>> {
    let is_binary = needs.state.document().is_some_and(|it| it.charset.is_none());
    let spec = spec
        .having(ALPHABET, if is_binary { AlphabetKind::Bytes } else { AlphabetKind::Characters });
    let text: Text = needs.text()?;
    needs.encoded_text(&spec, text.start(bytes)).filter(|it| it.is_settled())
}

fn count<T: 'static>(
    needs: &mut Needs,
    bytes: usize,
    longest: usize,
    sum_up: fn(&[OrderTally], &Alphabet) -> T,
) -> Option<Published<T>> {
    // The plainest code serves to turn the text into symbols.
    let read = coded(needs, Spec::of(&FIXED), bytes)?;
    needs.job(CountText {
        alphabet: read.alphabet().clone(),
        symbols: read.symbols().clone(),
        longest,
        sum_up,
    })
}

fn by_order(needs: &mut Needs) -> Option<ByOrder> {
    let learner =
        |order: usize| Spec::of(&MARKOV).having(ORDER, order as u32).having(END, End::Length);
    let codes =
        Vec::from_iter((0..=LONGEST_CONTEXT).map(|it| coded(needs, learner(it), LONGEST_READ)));
    let counted = count(needs, LONGEST_READ, LONGEST_CONTEXT, counted_orders)?;
    let codes = Option::<Vec<_>>::from_iter(codes)?;
    Some(ByOrder {
        counted: counted.to_vec(),
        coded: codes.iter().map(|it| CodeSize::of(it).bits).collect(),
        length: codes[0].symbols().len(),
        is_cut: needs.state.text.len() > LONGEST_READ,
    })
}

/// Does the same to whichever it is.
macro_rules! each {
    ($subject:expr, $it:ident => $work:expr) => {
        match $subject {
            Subject::Surprise($it) => $work,
            Subject::Wrong($it) => $work,
            Subject::Pairs($it) => $work,
            Subject::Chain($it) => $work,
            Subject::Orders($it) => $work,
        }
    };
}

impl Subject {
    pub fn chart(&self, room: Area) -> Chart {
        each!(self, it => it.chart(room))
    }

    pub fn formula(&self) -> Formula {
        each!(self, it => it.formula())
    }

    pub fn rows(&self) -> Table {
        each!(self, it => it.rows())
    }

    pub fn working(&self) -> Vec<SheetPart> {
        each!(self, it => it.working())
    }
}
