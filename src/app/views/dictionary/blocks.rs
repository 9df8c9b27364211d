//! The parts of a gzip file, and the Huffman codes of the block at the cursor.

use std::rc::Rc;

use crate::app::format::table::{Row, Table, class_if};
use crate::app::format::words::{grouped, quoted};
use crate::app::runtime::{Published, Snapshot};
use crate::app::widgets::sentence::token::framing_name;
use crate::app::widgets::step_table::trace_table;
use crate::compression::bits::BitReader;
use crate::compression::codec::{Framing, Step, Token};
use crate::compression::coder::prefix_code::Codeword;
use crate::compression::dictionary::gzip::block::{Block, Body, Class, END_OF_BLOCK};
use crate::compression::dictionary::gzip::member;
use crate::compression::method::Trace;
use crate::compression::pause::{announce, worked};
use crate::compression::text::visible_bytes;

fn opening(step: &Step) -> Option<Framing> {
    let Token::Framing(framing) = step.dictionary_token()? else { return None };
    (framing != Framing::EndOfBlock).then_some(framing)
}

/// The indices of the steps that begin a header, a block or a trailer.
pub struct Parts {
    starts: Rc<[usize]>,
}

impl Parts {
    pub async fn of(trace: Published<Trace>) -> Self {
        let mut starts = Vec::new();
        announce("Finding the blocks", trace.steps.len()).await;
        for (index, step) in trace.steps.iter().enumerate() {
            starts.extend(opening(step).map(|_| index));
            worked(1).await;
        }
        Self { starts: starts.into() }
    }

    fn current(&self, snapshot: &Snapshot) -> Option<usize> {
        self.starts.partition_point(|&start| start < snapshot.steps).checked_sub(1)
    }

    pub fn table(&self, snapshot: &Snapshot) -> Table {
        const COLUMNS: &[(&str, &str)] =
            &[("part", ""), ("from bit", "number"), ("bits", "number"), ("text bytes", "number")];
        let (starts, current) = (self.starts.clone(), self.current(snapshot));
        let lazy = trace_table(snapshot, COLUMNS, starts.len(), move |trace, row| {
            let end = starts.get(row + 1).copied().unwrap_or(trace.steps.len());
            let (first, last) = (&trace.steps[*starts.get(row)?], &trace.steps[end - 1]);
            let mut name = framing_name(opening(first)?).to_owned();
            let header = trace.bits.slice(first.bits.clone());
            let mut input = BitReader { bits: &header, position: first.bits.start % 8 };
            if opening(first)? == Framing::GzipHeader
                && let Ok(Some(file)) = member::read_header(&mut input)
            {
                name += &format!(" of {}", quoted(&visible_bytes(&file)));
            }
            let symbols = first.symbols.start..last.symbols.end;
            let numbers = [first.bits.start, last.bits.end - first.bits.start, symbols.len()];
            Some(Row {
                cells: [name].into_iter().chain(numbers.map(grouped)).collect(),
                marks: Vec::new(),
                span: Some(trace.reading.span(symbols)),
                class: class_if(Some(row) == current, "current"),
                steps: Some(starts[row] + 1),
            })
        });
        lazy.following(current)
    }

    /// The codewords of the block at the cursor, with those of the current token marked.
    pub fn codes(&self, snapshot: &Snapshot) -> Table {
        const COLUMNS: &[(&str, &str)] =
            &[("stands for", "symbols"), ("codeword", "symbols"), ("extra bits", "number")];
        let trace = snapshot.trace();
        let start = self.current(snapshot).map(|part| &trace.steps[self.starts[part]]);
        let start = start.filter(|step| matches!(opening(step), Some(Framing::Block { .. })));
        let block = start.map(|it| {
            Block::read(&mut BitReader {
                bits: &trace.bits.slice(it.bits.start..it.bits.end + 64),
                position: it.bits.start % 8,
            })
        });
        let token = snapshot.step().as_ref().and_then(Step::dictionary_token);
        let (length, offset) = match token {
            Some(Token::Match { offset, length, .. }) => (length, offset),
            _ => (0, 0),
        };

        let mut rows: Vec<(String, Codeword, u32, bool)> = Vec::new();
        if let Some(Ok(Block { body: Body::Coded(codes), .. })) = block {
            let ranged = |name: &str, Class { least, extra }, most: u32, codeword, sent| {
                let most = most.min(least + (1 << extra) - 1).max(least);
                let upto = if extra > 0 { format!("–{most}") } else { String::new() };
                (format!("{name} {least}{upto}"), codeword, extra, (least..=most).contains(&sent))
            };
            rows.extend(codes.heads.codewords().filter_map(|(item, codeword)| match item {
                ..END_OF_BLOCK => {
                    let is_sent =
                        matches!(token, Some(Token::Literal { symbol, .. }) if symbol == item);
                    Some((trace.alphabet().show(&[item]), codeword, 0, is_sent))
                }
                END_OF_BLOCK => Some((
                    "end of block".into(),
                    codeword,
                    0,
                    token == Some(Token::Framing(Framing::EndOfBlock)),
                )),
                // The longest match, 258, has a codeword of its own.
                _ => Some(ranged("length", Class::of_length(item)?, 257, codeword, length)),
            }));
            rows.extend(codes.offsets.codewords().filter_map(|(item, codeword)| {
                Some(ranged("offset", Class::of_offset(item)?, u32::MAX, codeword, offset))
            }));
        }
        let follow = rows.iter().position(|row| row.3);
        let lazy = trace_table(snapshot, COLUMNS, rows.len(), move |_, index| {
            let (name, Codeword { value, length }, extra, is_sent) = rows.get(index)?;
            let cells = vec![
                name.clone(),
                format!("{value:0width$b}", width = *length as usize),
                extra.to_string(),
            ];
            Some(Row { cells, class: class_if(*is_sent, "current"), ..Row::default() })
        });
        lazy.following(follow)
    }
}
