//! What is particular to each code that has a table.

use super::captions::{against_huffman, explain_huffman, explain_walk, explain_words};
use super::code_table::TableCode;
use super::pictures::{cuts, midpoints};
use super::working;
use crate::compression::method::registry::symbol_codes::{
    elias_codebook, fano_codebook, shannon_codebook, tunstall,
};

pub static HUFFMAN: TableCode = TableCode {
    read: |table, setup, _| Box::pin(table.read_huffman(setup)),
    caption: explain_huffman,
    redundancy: |table| {
        format!(
            "Whole {}s cost the redundancy. Huffman always stays below H + 1.",
            table.digit_name()
        )
    },
    building: Some(working::merges),
    is_merged: true,
    ..PLAIN
};

pub static SHANNON: TableCode = TableCode {
    read: |table, mut setup, _| {
        Box::pin(
            async move { shannon_codebook(&mut setup).await.map(|it| table.list_codebook(*it)) },
        )
    },
    place: |table, index| u64::MAX - table.entries[index].weight as u64,
    caption: |table, at, name| {
        explain_walk(
            "Each leaf is as deep as log₂ 1/p, rounded up. That may leave branches unused.",
            table,
            at,
            name,
        )
    },
    redundancy: against_huffman,
    tells_size: true,
    building: Some(working::sums),
    ..PLAIN
};

pub static SHANNON_FANO: TableCode = TableCode {
    read: |table, mut setup, _| {
        Box::pin(async move { fano_codebook(&mut setup).await.map(|it| table.list_codebook(*it)) })
    },
    place: |table, index| u64::MAX - table.entries[index].weight as u64,
    picture: Some(cuts::picture),
    caption: |table, at, name| {
        explain_walk("Each row cuts the parts above it where they are most even.", table, at, name)
    },
    redundancy: against_huffman,
    tells_size: true,
    building: Some(working::cuts),
    ..PLAIN
};

pub static SHANNON_FANO_ELIAS: TableCode = TableCode {
    read: |table, mut setup, _| {
        Box::pin(async move { elias_codebook(&mut setup).await.map(|it| table.list_codebook(*it)) })
    },
    place: |_, _| 0,
    picture: Some(midpoints::picture),
    caption: |_, _, _| "A codeword names the binary cell that holds its symbol's midpoint.".into(),
    redundancy: |_| "The extra bit puts it between H + 1 and H + 2.".into(),
    column: Some(("midpoint", midpoints::midpoint)),
    ..PLAIN
};

pub static TUNSTALL: TableCode = TableCode {
    read: |table, mut setup, expansions| {
        Box::pin(async move {
            table.list_words(&tunstall(&mut setup, expansions).await?).await;
            Ok(())
        })
    },
    place: |_, _| 0,
    caption: explain_words,
    building: Some(working::expansions),
    has_words: true,
    ..PLAIN
};

pub static WORD_LIST: TableCode = TableCode {
    read: |table, setup, _| Box::pin(table.read_word_list(setup)),
    caption: |table, at, name| {
        let tree =
            "The first bit is a flag: 0 for a symbol, 1 for a word. Unused branches are left out.";
        explain_walk(tree, table, at, name)
    },
    ..PLAIN
};

pub static FIXED_WIDTH: TableCode = TableCode { is_weighted: false, ..PLAIN };

const PLAIN: TableCode = TableCode {
    read: |table, setup, _| Box::pin(table.read_fixed_width(setup)),
    place: |table, index| match () {
        () if table.is_typed => 0,
        () if table.is_in_use(index) => table.entries[index].codeword.len() as u64,
        () => u64::MAX,
    },
    picture: None,
    caption: |table, at, name| {
        let unused = if table.is_typed { "" } else { " Unused branches are left out." };
        explain_walk(&format!("Every leaf is equally deep.{unused}"), table, at, name)
    },
    redundancy: |_| "Lengths that ignore the probabilities cost the redundancy.".into(),
    tells_size: false,
    building: None,
    column: None,
    is_merged: false,
    has_words: false,
    is_weighted: true,
};
