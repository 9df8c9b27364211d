//! What can be asked of any symbol code, once its codewords are known. `words` has one for each symbol.

use super::exercise::Solution;
use super::reading;
use super::sheet::{Question, Sheet, exactly, listed, part};
use super::weights::SymbolWeights;
use crate::app::format::words::counted;
use crate::app::widgets::diagram::Drawable;
use crate::compression::model::Fraction;
use crate::compression::model::typed_table::NumberStyle;
use crate::compression::text::Symbol;

/// So many symbols are encoded or decoded in one answer.
const RUN: usize = 3;

/// Draws the code, with some symbols marked.
pub type Marking<'a> = &'a dyn Fn(&[Symbol]) -> Drawable;

/// Asks for the code of the text's start, and for the size of all of it.
pub fn encode_text(trace: &Solution, sheet: &mut Sheet, words: &[String], picture: Marking) {
    let text = trace.symbols().to_vec();
    let start = &text[..text.len().min(RUN)];
    if start.is_empty() {
        return;
    }
    sheet.table(&["text", "code"]);
    let shown = trace.alphabet().show(start);
    let code = Vec::from_iter(start.iter().map(|&it| &*words[it as usize]));
    let (answer, reason) = (code.concat(), format!("It is {}.", code.join(", then ")));
    let question = Question::new(0, format!("What is the code of “{shown}”?"), &answer, reason);
    sheet.give(shown);
    sheet.ask(question.judged("0s and 1s", reading::bits, move |typed| {
        (*typed != answer)
            .then(|| "Write your own codewords for these symbols, one after another.".into())
    }));
    sheet.draw(|| picture(start));
    if text.len() > RUN {
        sheet.table(&["text", "size"]);
        sheet.give("all of it");
        sheet.ask(size(&text, words));
    }
}

fn size(text: &[Symbol], words: &[String]) -> Question {
    let count = |symbol| text.iter().filter(|&&it| it == symbol).count();
    let terms = (0..).zip(words).map(|(symbol, word)| (count(symbol), word.len()));
    let total: usize = terms.clone().map(|(count, length)| count * length).sum();
    let terms = terms.filter(|it| it.0 > 0).map(|(count, length)| format!("{count} × {length}"));
    let reason = format!("It is {}.", Vec::from_iter(terms).join(" + "));
    let prompt = "How many bits do the codewords of the whole text take?".into();
    let hint =
        "Multiply the length of each codeword by how often its symbol is in the text, and add up.";
    let question = Question::new(RUN, prompt, counted(total, "bit"), reason);
    question.judged("number", reading::whole_number, move |&typed| {
        (typed != total as i64).then(|| hint.into())
    })
}

/// In bits a symbol.
pub fn mean_length(weights: &SymbolWeights, lengths: impl Iterator<Item = usize>) -> Fraction {
    let bits = weights.counts.iter().zip(lengths).map(|(count, length)| count * length as u64);
    Fraction::new(bits.sum(), weights.total())
}

/// `remark` ends the working.
pub fn ask_mean_length(trace: &Solution, sheet: &mut Sheet, words: &[String], remark: &str) {
    let weights = SymbolWeights::of(trace);
    let mean = mean_length(&weights, words.iter().map(String::len));
    let term =
        |(&count, word): (&u64, &String)| format!("{} × {}", weights.written(count), word.len());
    let sum = Vec::from_iter(weights.counts.iter().zip(words).map(term)).join(" + ");
    let are_counts = weights.style == NumberStyle::Counts;
    let reason = match are_counts {
        true => format!("It is ({sum}) / {}. {remark}", weights.total()),
        false => format!("It is {sum}. {remark}"),
    };
    let unweighted = Fraction::new(words.concat().len() as u64, words.len() as u64);
    let prompt = "What is the mean length of a codeword, weighted by the table?".into();
    let answer = exactly(mean, weights.style != NumberStyle::Fractions);
    sheet.table(&["mean length"]);
    sheet.ask(Question::new(trace.symbols().len(), prompt, answer, reason).of_fraction(mean, move |typed| {
        String::from(match typed {
            _ if typed.stands_for(unweighted) => {
                "That treats all the symbols alike. Weight each length by its symbol's probability."
            }
            _ if are_counts && typed.value == Fraction::new(mean.numerator, 1) => {
                "That is the sum of count × length. Divide it by the total count."
            }
            _ => "Multiply each codeword's length by its symbol's probability, and add up.",
        })
    }));
}

/// The code from symbol `at` on.
pub fn bits_from(trace: &Solution, at: usize) -> String {
    let start = trace.body_step(at).map_or(0, |step| step.bits.start);
    trace.bits.show(start..trace.bits.len())
}

/// Asks for the whole text, a few symbols at a time.
pub fn decode_text(trace: &Solution, sheet: &mut Sheet, picture: Marking) {
    let words = Vec::from_iter(trace.body().map(|step| trace.bits.show(step.bits.clone())));
    sheet.table(&["bits left", "next symbols"]);
    for at in (0..words.len()).step_by(RUN) {
        let places = at..words.len().min(at + RUN);
        let (run, bits) = (trace.symbols().slice(places.clone()), bits_from(trace, at));
        let reason = format!("The bits split as {}.", listed(words[places.clone()].to_vec()));
        let prompt = match run.len() {
            1 => "What is the last symbol?".into(),
            count => format!("What are the next {count} symbols?"),
        };
        let question = Question::new(at, prompt, part(trace, places.clone()), reason);
        let (starts, right) = (Vec::from_iter(places.map(|it| bits_from(trace, it))), run.clone());
        if at == 0 {
            sheet.give(bits)
        } else {
            sheet.then(bits)
        }
        sheet.ask(question.of_symbols(trace, move |typed| {
            match right.iter().zip(typed).position(|(right, theirs)| right != theirs) {
                Some(place) => format!(
                    "Symbol {} is wrong. Which codeword does {} begin with?",
                    place + 1,
                    starts[place]
                ),
                None => format!("Give exactly {}.", counted(right.len(), "symbol")),
            }
        }));
        sheet.draw(|| picture(&run));
    }
}
