//! Where things are in the course. A place is an address in its folder, such as `surprise.html#entropy`.

use crate::app::format::words::capitalised;
use crate::compression::method::common::ORDER;
use crate::compression::method::{CodeKind, Method, ModelKind, StepKind, TokenKind};

/// Their files' names, which are also their titles.
const CHAPTERS: [&str; 7] =
    ["guessing", "surprise", "codewords", "intervals", "learning", "dictionaries", "sorting"];

/// Such as "Chapter 2: Surprise".
pub fn chapter_title(place: &str) -> String {
    let found = CHAPTERS.iter().zip(1..).find(|it| place.starts_with(it.0));
    found.map_or("The course".into(), |(name, number)| {
        format!("Chapter {number}: {}", capitalised(name))
    })
}

pub fn place_of(method: &Method) -> &'static str {
    match method.steps {
        StepKind::Intervals => match method.model {
            Some(ModelKind::Ppm) => "learning.html#ppm",
            Some(ModelKind::Markov) => "learning.html#context",
            Some(ModelKind::Mix) => "learning.html#context-mixing",
            Some(ModelKind::Transformer) => "learning.html#language-model",
            Some(ModelKind::BentCoin | ModelKind::Program) => "learning.html#counts",
            Some(ModelKind::Opaque) if !method.takes(ORDER) => "intervals.html#arithmetic-coding",
            _ => "learning.html#further",
        },
        StepKind::Rules | StepKind::Rows(_) => "learning.html#further",
        StepKind::Ranks => "guessing.html#rank",
        StepKind::Successors => "guessing.html#further",
        StepKind::Codewords(CodeKind::FixedWidth) => "surprise.html#bit",
        StepKind::Codewords(CodeKind::Huffman) => "codewords.html#huffman",
        StepKind::Codewords(_) | StepKind::Paths | StepKind::Numbers | StepKind::Blocks => {
            "codewords.html#further"
        }
        StepKind::States => "intervals.html#further",
        StepKind::Tokens(TokenKind::Triples | TokenKind::Matches) => "dictionaries.html#copies",
        StepKind::Tokens(TokenKind::Codes) => "dictionaries.html#lzw",
        StepKind::Tokens(TokenKind::Pairs | TokenKind::Deflate | TokenKind::ZCodes) => {
            "dictionaries.html#further"
        }
        StepKind::Tokens(TokenKind::Rotations) => "sorting.html#block-sorting",
        StepKind::Tokens(TokenKind::Runs) => "sorting.html#run",
        StepKind::Tokens(TokenKind::Ranks) => "sorting.html#move-to-front",
    }
}
