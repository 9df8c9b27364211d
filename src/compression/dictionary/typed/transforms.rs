//! Typed runs, ranks and last columns.

use super::scanner::{Scanned, is_gap};
use super::{Mistake, Scanner};
use crate::bits::Bits;
use crate::pause::block_on;
use crate::text::Symbol;
use crate::transform::bwt::{Blocks, last_column};
use crate::transform::mtf::MoveToFront;
use crate::transform::rle::RunLength;

/// Books end a text with it, so that no row need be sent.
const SENTINEL: char = '$';

/// `4W 1B 2W`, with or without the spaces, or `4×W`, or `(4, W)`.
pub fn runs(typed: &mut Scanner, coder: &RunLength, out: &mut Bits) -> Result<(), Mistake> {
    while typed.open() {
        let (count, symbol) = run(typed).map_err(|reason| typed.unreadable(reason))?;
        typed.check(RunLength::fault(count))?;
        coder.write(count, symbol, out);
    }
    Ok(())
}

fn run(typed: &mut Scanner) -> Scanned<(u32, Symbol)> {
    let count = typed.number("a count")?;
    if !typed.take(&['×']) && typed.is_in_brackets() {
        typed.comma();
    }
    let symbol = typed.symbol()?;
    if typed.is_in_brackets() {
        typed.close()?;
    }
    Ok((count, symbol))
}

/// `1 17 15 0 0 5`.
pub fn ranks(typed: &mut Scanner, list: &MoveToFront, out: &mut Bits) -> Result<(), Mistake> {
    while typed.next_item() {
        let rank = typed.number("a rank").map_err(|reason| typed.unreadable(reason))?;
        typed.check(list.fault(rank))?;
        MoveToFront::write(rank, out);
    }
    Ok(())
}

/// `(last column, row)`, one block to a line. A column that holds one `$` needs no row.
pub fn columns(typed: &mut Scanner, blocks: Blocks, out: &mut Bits) -> Result<(), Mistake> {
    loop {
        let mut again = typed.clone();
        let block = with_row(typed, blocks).or_else(|mistake| {
            let block = without_row(&mut again, blocks).ok_or(mistake)?;
            *typed = again;
            block.map(Some)
        });
        let Some((last, row)) = block? else { return Ok(()) };
        block_on(blocks.column(last, row)).write(out);
    }
}

type ColumnAndRow = (Vec<Symbol>, u32);

fn with_row(typed: &mut Scanner, blocks: Blocks) -> Result<Option<ColumnAndRow>, Mistake> {
    let block = typed.token(|it| {
        let last = it.symbols()?;
        it.comma();
        Ok((last, it.number("a last column and then a row, or a column with one “$”")?))
    })?;
    typed.check(block.as_ref().and_then(|block| fault(typed, block, blocks)))?;
    Ok(block)
}

/// The text ends with the sentinel, so its row is the one that does. `None` if this is no such line.
fn without_row(typed: &mut Scanner, blocks: Blocks) -> Option<Result<ColumnAndRow, Mistake>> {
    typed.open();
    let line = typed.rest_of_token();
    let before_digits = line.trim_end_matches(|it: char| it.is_ascii_digit());
    let has_row = before_digits.len() < line.len() && before_digits.ends_with(is_gap);
    if has_row || line.matches(SENTINEL).count() != 1 {
        return None;
    }
    let block = typed.symbols_of(line).and_then(|last| {
        let sentinel = typed.look_up(SENTINEL)?;
        let row = last.iter().take_while(|&&symbol| symbol != sentinel).count();
        let block = (last, row as u32);
        typed.close()?;
        fault(typed, &block, blocks).map_or(Ok(block), Err)
    });
    Some(typed.checked(block))
}

/// Why no text gives this block, if none does.
fn fault(typed: &Scanner, (last, row): &ColumnAndRow, blocks: Blocks) -> Option<String> {
    let length = last.len();
    if length > blocks.size {
        return Some(format!("a block holds at most {} symbols", blocks.size));
    } else if *row as usize >= length {
        return Some(format!("there is no row {row}: the {length} rows are counted from 0"));
    }
    let column = block_on(blocks.column(last.clone(), *row));
    let text = Vec::from_iter(column.rotation(*row as usize).take(length));
    if block_on(last_column(&text)).0 == *last {
        return None;
    }
    // Books sort the sentinel first, and ASCII does not.
    let sentinel = typed.alphabet.symbol(SENTINEL).filter(|it| last.contains(it));
    let lower = sentinel.and_then(|sentinel| last.iter().find(|&&it| it < sentinel));
    let advice = lower.map_or(String::new(), |&lower| {
        let lower = typed.alphabet.show(&[lower]);
        format!(" when “{lower}” sorts before “$”; an alphabet of your own can put “$” first")
    });
    Some(format!("no text has this last column{advice}"))
}
