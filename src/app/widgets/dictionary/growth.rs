//! Two special cases in how a dictionary grows.

use crate::compression::codec::{Growth, Step, Token};
use crate::compression::method::Trace;

/// Whether the LZW code at this step is the one that the step before it began.
pub fn is_early(trace: &Trace, index: usize) -> bool {
    let token = |index: usize| trace.steps.get(index).and_then(Step::dictionary_token);
    matches!(
        (token(index.wrapping_sub(1)), token(index)),
        (Some(Token::Code { growth: Growth::Added(new), .. }), Some(Token::Code { code, .. })) if code == new
    )
}

/// Whether lean LZ78 left out this token's symbol, and gave its prefix's slot away.
pub fn is_one_bit_shorter(token: Token) -> bool {
    matches!(token, Token::Pair { pointer, added, lean: Some(_), .. } if added == Some(pointer))
}
