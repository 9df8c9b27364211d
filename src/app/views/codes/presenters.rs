//! The presenter of each kind of symbol code.

use by_address::ByAddress;

use super::captions::{explain_expansion, explain_merge};
use super::code_table::{CodeTable, TableCode};
use super::descriptor::MERGES;
use super::growing_state::{self, is_plain};
use super::picture::{CodeDrawing, CodePicture};
use super::pictures::growing_tree::{GrowTree, swaps};
use super::pictures::{numbers, states};
use super::tree::PrefixTree;
use super::typical::{TypicalCode, count_failures, list_table};
use super::{table_codes, working};
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Column, Table};
use crate::app::format::words::{decimal, quoted};
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::widgets::presenter::Presenter;
use crate::app::widgets::sentence::block::explain_block;
use crate::app::widgets::sentence::codeword::{
    Shift, explain_codeword, explain_number, explain_path, explain_shift, explain_word,
    number_fields, path_and_spelling, sent_digits,
};
use crate::app::widgets::step_table::step_table;
use crate::compression::codec::{Event, Step};
use crate::compression::coder::adaptive_huffman::AdaptiveHuffman;
use crate::compression::method::{CodeKind, Method, StepKind, Trace};
use crate::compression::pause::announce;

#[derive(Clone, Copy)]
pub struct CodePresenter {
    /// That of the picture.
    pub title: &'static str,
    /// For a code that has a table.
    pub code: Option<&'static TableCode>,
    sentence: fn(&Snapshot, &Step) -> Option<String>,
    headings: &'static [(&'static str, &'static str)],
    /// Those after the text.
    cells: fn(&Trace, &Step) -> Option<Vec<String>>,
    /// With its caption.
    pub picture: fn(&mut Needs, &Snapshot) -> Option<(CodePicture, String)>,
    /// Gives the whole working, from that of the steps. It may add to the answer.
    sheet: fn(&mut Needs, &Snapshot, SheetPart, &mut SheetPart) -> Option<Vec<SheetPart>>,
}

impl CodePresenter {
    pub fn steps(&self, snapshot: &Snapshot) -> Table {
        if is_plain(&snapshot.trace().spec) {
            return growing_state::table(snapshot);
        }
        let rest = self.cells;
        let cells = move |trace: &Trace, step: &Step, _| {
            Some([vec![trace.reading.show(step.symbols.clone())], rest(trace, step)?].concat())
        };
        step_table(snapshot, self.headings, snapshot.trace().body_start(), cells, |_| None)
    }
}

impl Presenter for CodePresenter {
    fn sentence(&self, _: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String> {
        (self.sentence)(snapshot, step)
    }

    fn rows(&self, _: &mut Needs, snapshot: &Snapshot) -> Option<Table> {
        Some(self.steps(snapshot))
    }

    fn sheet(
        &self,
        needs: &mut Needs,
        snapshot: &Snapshot,
        answer: &mut SheetPart,
    ) -> Option<Vec<SheetPart>> {
        (self.sheet)(needs, snapshot, SheetPart::of_table("Steps", &self.steps(snapshot)), answer)
    }
}

pub fn of(method: &Method) -> Option<&'static CodePresenter> {
    static FIXED_WIDTH: CodePresenter = with_table("Tree", &table_codes::FIXED_WIDTH);
    static HUFFMAN: CodePresenter = with_table("Tree", &table_codes::HUFFMAN);
    static SHANNON: CodePresenter = with_table("Tree", &table_codes::SHANNON);
    static SHANNON_FANO: CodePresenter = with_table("Cuts", &table_codes::SHANNON_FANO);
    static ELIAS: CodePresenter = with_table("Midpoints", &table_codes::SHANNON_FANO_ELIAS);
    static TUNSTALL: CodePresenter =
        CodePresenter { sentence: explain_word, ..with_table("Tree", &table_codes::TUNSTALL) };
    static WORD_LIST: CodePresenter = with_table("Tree", &table_codes::WORD_LIST);
    Some(match method.steps {
        StepKind::Codewords(CodeKind::FixedWidth) => &FIXED_WIDTH,
        StepKind::Codewords(CodeKind::Huffman) => &HUFFMAN,
        StepKind::Codewords(CodeKind::Shannon) => &SHANNON,
        StepKind::Codewords(CodeKind::ShannonFano) => &SHANNON_FANO,
        StepKind::Codewords(CodeKind::ShannonFanoElias) => &ELIAS,
        StepKind::Codewords(CodeKind::Tunstall) => &TUNSTALL,
        StepKind::Codewords(CodeKind::WordList) => &WORD_LIST,
        StepKind::Paths => &PATHS,
        StepKind::Numbers => &NUMBERS,
        StepKind::States => &STATES,
        StepKind::Blocks => &BLOCKS,
        StepKind::Intervals
        | StepKind::Rules
        | StepKind::Ranks
        | StepKind::Successors
        | StepKind::Tokens(_)
        | StepKind::Rows(_) => return None,
    })
}

const UNREADABLE: &str =
    "There is no code to draw without a table that can be read, of at most 65,536 entries.";
const EMPTY: &str = "There is nothing to code yet. Type a text above.";

const fn with_table(title: &'static str, code: &'static TableCode) -> CodePresenter {
    CodePresenter {
        title,
        code: Some(code),
        sentence: explain_codeword,
        headings: &[("text", "symbols"), ("codeword", "symbols")],
        cells: |trace, step| Some(vec![sent_digits(trace, step.bits.clone())]),
        picture: |needs, at| match code_table(needs, at, usize::MAX)? {
            None => Some((CodePicture::Nothing, UNREADABLE.into())),
            Some(table) if table.total == 0 && (table.entries.is_empty() || !at.is_decoding) => {
                Some((CodePicture::Nothing, EMPTY.into()))
            }
            Some(table) => picture_of_table(needs, at, &table),
        },
        sheet: |needs, at, steps, answer| {
            let table = code_table(needs, at, usize::MAX)?.filter(|it| it.total > 0);
            Some(
                table
                    .iter()
                    .flat_map(|it| working::of_table(it, at, answer))
                    .chain([steps])
                    .collect(),
            )
        },
    }
}

/// The inner `None` is for a code that has no table, or one that cannot be read.
pub fn code_table(
    needs: &mut Needs,
    snapshot: &Snapshot,
    expansions: usize,
) -> Option<Option<Published<CodeTable>>> {
    let Some(code) = of(snapshot.trace().spec.method())?.code else { return Some(None) };
    let table = needs.compute((snapshot.trace().clone(), code, expansions), CodeTable::of)?;
    Some(Option::clone(&table).map(ByAddress))
}

fn picture_of_table(
    needs: &mut Needs,
    snapshot: &Snapshot,
    whole: &Published<CodeTable>,
) -> Option<(CodePicture, String)> {
    let alphabet = snapshot.trace().alphabet();
    let name = whole.current(snapshot).map(|it| quoted(&alphabet.show(&whole.entries[it].symbols)));
    let walk = (whole.code.caption)(whole, snapshot, name);
    if let Some(picture) = whole.code.picture {
        return Some((CodePicture::Drawn(picture(whole, snapshot)), walk));
    }
    let stages =
        whole.expanded.len() + if whole.shows_weights(snapshot) { whole.forks.len() } else { 0 };
    let made =
        Some(needs.state.setting(MERGES) as usize).filter(|&made| stages > 0 && made <= stages);
    let table = match made {
        Some(made) if !whole.is_huffman() => code_table(needs, snapshot, made)??,
        _ => whole.clone(),
    };
    let build = async |(table, is_of_merges): (Published<CodeTable>, bool)| {
        announce("Building the tree", table.entries.len()).await;
        if is_of_merges {
            PrefixTree::of_merges(&table).await
        } else {
            PrefixTree::of_codewords(&table).await
        }
    };
    let tree = needs.compute((table.clone(), made.is_some() && whole.is_huffman()), build)?;
    let caption = match made {
        None => walk,
        Some(made) if whole.is_huffman() => explain_merge(whole, &tree, alphabet, made),
        Some(made) => explain_expansion(whole, alphabet, made),
    };
    Some((CodePicture::Tree(CodeDrawing { table, tree, made, stages }), caption))
}

static PATHS: CodePresenter = CodePresenter {
    title: "Tree",
    code: None,
    sentence: explain_path,
    headings: &[
        ("symbol", "symbols"),
        ("path", "symbols"),
        ("spelt as", "symbols"),
        ("bits", "number"),
    ],
    cells: |trace, step| {
        Some([path_and_spelling(trace, step).into(), vec![step.bits.len().to_string()]].concat())
    },
    picture: |needs, at| {
        let trees = needs.job(GrowTree(at.clone()))?;
        Some((CodePicture::BeforeAndAfter(trees.clone()), trees.caption.clone()))
    },
    sheet: |_, at, steps, _| {
        let mut tree = AdaptiveHuffman::new(at.trace().alphabet().size());
        let rows = steps.table.rows().zip(at.trace().symbols().iter()).map(|(row, &symbol)| {
            tree.learn(symbol);
            [row.cells, vec![swaps(&tree)]].concat()
        });
        let columns = [steps.table.columns.clone(), vec![Column::new("swaps", "")]].concat();
        Some(vec![SheetPart { table: Table::of(columns, rows), ..steps }])
    },
};

static NUMBERS: CodePresenter = CodePresenter {
    title: "Codewords",
    code: None,
    sentence: explain_number,
    headings: &[("number", "number narrow"), ("codeword", "symbols phrase"), ("bits", "number")],
    cells: |trace, step| {
        let fields =
            Vec::from_iter(number_fields(trace, step.token()[0]).into_iter().map(|it| it.1));
        Some(vec![fields.join(" ").trim_end().into(), step.bits.len().to_string()])
    },
    picture: |_, at| {
        let caption = "The first bits, in pink, tell the decoder how large the number is. The rest say which it is.";
        Some(match at.trace().steps.is_empty() {
            true => (CodePicture::Nothing, "Type some whole numbers above.".into()),
            false => (CodePicture::Drawn(numbers::picture(at)), caption.into()),
        })
    },
    sheet: |_, _, steps, _| Some(vec![steps]),
};

static STATES: CodePresenter = CodePresenter {
    title: "States",
    code: None,
    sentence: |at, step| explain_shift(at, step).or_else(|| growing_state::explain(at, step)),
    headings: &[
        ("symbol", "symbols"),
        ("x", "number"),
        ("bits out", "number symbols"),
        ("halved to", "number"),
        ("new x", "number"),
    ],
    cells: |_, step| {
        let Shift { before, bits, halved, after, .. } = Shift::of(step)?;
        Some(vec![before.to_string(), bits, halved.to_string(), after.to_string()])
    },
    picture: |needs, at| {
        let caption = "Each symbol owns as many states as its count. Coding it halves x until that picks one of them.";
        Some(match &**needs.compute(at.trace().clone(), states::source_of)? {
            None => (CodePicture::Nothing, UNREADABLE.into()),
            Some(source) if source.units.is_empty() => (CodePicture::Nothing, EMPTY.into()),
            Some(source) if is_plain(&at.trace().spec) => {
                let caption = "The whole numbers are dealt out to the symbols, as many a round as their counts. A symbol turns x into its own x-th number.";
                (CodePicture::Drawn(states::growing_picture(at, source)), caption.into())
            }
            Some(source) => (CodePicture::Drawn(states::picture(at, source)), caption.into()),
        })
    },
    sheet: |needs, at, steps, _| {
        let source = needs.compute(at.trace().clone(), states::source_of)?;
        Some(source.iter().map(|it| working::states(it, at.trace())).chain([steps]).collect())
    },
};

static BLOCKS: CodePresenter = CodePresenter {
    title: "Blocks",
    code: None,
    sentence: explain_block,
    headings: &[("block", "symbols phrase"), ("rarer", "number"), ("codeword", "symbols phrase")],
    cells: |trace, step| {
        let Event::Block { rare, has_failed } = step.event else { return None };
        Some(vec![
            rare.to_string(),
            if has_failed { "none".into() } else { trace.bits.show(step.bits.clone()) },
        ])
    },
    picture: |needs, at| {
        let code = needs.compute(at.trace().spec.clone(), TypicalCode::of)?;
        Some((
            CodePicture::Blocks(code, **needs.compute(at.trace().clone(), count_failures)?),
            String::new(),
        ))
    },
    sheet: |needs, at, steps, _| {
        let code = needs.compute(at.trace().spec.clone(), TypicalCode::of)?;
        let figures =
            vec![("δ", decimal(code.failure)), ("entropy", format!("{:.4}", code.entropy))];
        Some(vec![
            SheetPart::of_table("Blocks", &list_table(at, &code)),
            SheetPart::of_values("Figures", figures),
            steps,
        ])
    },
};
