//! Replacing words by their numbers in a list: the oldest way to shorten a message.
//!
//! A flag says what follows: 1 for the index of an entry, 0 for one symbol as it is. Every symbol
//! that the list misses therefore costs a bit more than it did. A list agreed beforehand is free but
//! suits one kind of text. A list built from the text suits it, but has to be sent.

use super::prefix_code::Codeword;
use super::units::{MAX_UNIT, Piece, Unit, count_units, is_in_word};
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::{Error, Result};
use crate::pause::block_on;
use crate::ranking::ranked;
use crate::text::{Alphabet, Symbol, visible_bytes};

pub const MAX_ENTRIES: usize = 256;

/// A model-written list of common words. Each takes the space before it along, as `_`.
const ENGLISH: &str = "\
    The There This That It He She We They You What When But And In _the _of _and _to _a _in _is \
    _it _you _that _he _was _for _on _are _with _as _I _his _they _be _at _one _have _this _from \
    _or _had _by _not _but _what _some _we _can _out _other _were _all _there _when _up _use \
    _your _how _said _an _each _she _which _do _their _time _if _will _way _about _many _then \
    _them _would _like _so _these _her _long _make _thing _see _him _two _has _look _more _day \
    _could _go _come _did _my _no _most _who _over _know _water _than _call _first _people _may \
    _down _side _been _now _find _any _new _work _part _take _get _place _made _live _where \
    _after _back _little _only _man _year _came _show _every _good _me _give _our _under _name \
    _very _through _just _much _great _think _say _help _before _turn _same _mean _move _right \
    _old _too _does _tell _three _want _well _also _small _end _put _home _read _hand _large \
    _even _here _must _high _such _why _ask _change _went _light _kind _off _need _house _try _us \
    _again _world _near _own _should _found _school _still _thought _let _keep _never _last \
    _between _start _might _far _left _while _close _night _life _few _open _seem _together _next \
    _got _walk _always _both _often _until _because _into _its _those _without _something \
    _nothing _another _being _away _once _enough _against _around _upon _better _word _head _face \
    _room _door _woman _child _friend _morning _really _different _The _It _He _She _We _They \
    _But ing ed er ly tion ment ness n't";

pub struct WordList {
    pub entries: Vec<Piece>,
    /// Their indices, in alphabet order.
    sorted: Vec<usize>,
    alphabet_size: u32,
}

impl WordList {
    /// The entries must be in alphabet order.
    fn new(entries: Vec<Piece>, alphabet: &Alphabet) -> Self {
        Self { sorted: (0..entries.len()).collect(), entries, alphabet_size: alphabet.size() }
    }

    /// Entries with commas or line breaks between them, or else spaces. They keep their order.
    pub fn typed(list: &str, alphabet: &Alphabet) -> Result<Self> {
        let refuse = |cause: String| Error::Spec(format!("in “words”, {cause}"));
        let breaks: &[char] = if list.contains([',', '\n']) { &[',', '\n'] } else { &[' ', '\t'] };
        let mut typed = Self::new(Vec::new(), alphabet);
        for word in list.split(breaks).map(str::trim).filter(|it| !it.is_empty()) {
            let word = word.replace(['_', '␣'], " ");
            let shown = visible_bytes(word.as_bytes());
            // What the alphabet cannot spell keeps its number, and is never matched.
            let entry = Piece::from_vec(alphabet.read(word.as_bytes()).unwrap_or_default());
            match typed.sorted.binary_search_by_key(&&entry, |&it| &typed.entries[it]) {
                _ if entry.is_empty() => {}
                _ if entry.len() > MAX_UNIT => {
                    return Err(refuse(format!("“{shown}” has over {MAX_UNIT} symbols")));
                }
                Ok(_) => return Err(refuse(format!("“{shown}” is listed twice"))),
                Err(place) => typed.sorted.insert(place, typed.entries.len()),
            }
            if typed.entries.len() == MAX_ENTRIES {
                return Err(refuse(format!("there are over {MAX_ENTRIES} entries")));
            }
            typed.entries.push(entry);
        }
        Ok(typed)
    }

    /// The common English words that the alphabet can spell.
    pub fn english(alphabet: &Alphabet) -> Self {
        let spelled = |word: &str| alphabet.read(word.replace('_', " ").as_bytes()).ok();
        let mut entries: Vec<Piece> = Vec::new();
        for word in ENGLISH.split(' ').filter_map(spelled).map(Piece::from_vec) {
            entries.insert(entries.partition_point(|entry| *entry < word), word);
        }
        Self::new(entries, alphabet)
    }

    /// Lists the words that save the most, among those that save more than they cost to send.
    pub async fn write_table(alphabet: &Alphabet, text: &[Symbol], out: &mut Bits) {
        let (width, listed) = (u64::from(alphabet.width()), 1 + u64::from(width_for(MAX_ENTRIES)));
        let saving = |&(word, count): &(&Piece, u64)| {
            let length = word.len() as u64;
            (count * length * (1 + width)).saturating_sub(count * listed + (length + 1) * width)
        };
        let (words, counts) = count_units(text, &|rest| word_length(rest, alphabet)).await;
        let words = words.iter().zip(counts).filter(|word| word.1 > 1 && saving(word) > 0);
        let words = Vec::from_iter(words);
        let best = ranked(words.iter().map(saving)).into_iter().rev().take(MAX_ENTRIES);
        let in_alphabet_order = ranked(best.map(|(_, index)| index as u64)).into_iter();
        let entries = Vec::from_iter(in_alphabet_order.map(|(it, _)| words[it as usize].0.clone()));
        Unit::Word.write_list(&entries, alphabet, out).await;
    }

    pub fn read_table(alphabet: &Alphabet, input: &mut BitReader) -> Result<Self> {
        let entries = block_on(Unit::Word.read_list(alphabet, input))?;
        if entries.len() > MAX_ENTRIES {
            return Err(input.error(format!("the list has more than {MAX_ENTRIES} entries")));
        }
        Ok(Self::new(entries, alphabet))
    }

    pub fn entry_codeword(&self, index: u32) -> Codeword {
        let width = width_for(self.entries.len());
        Codeword { value: 1 << width | u64::from(index), length: 1 + width }
    }

    pub fn symbol_codeword(&self, symbol: Symbol) -> Codeword {
        Codeword { value: symbol.into(), length: 1 + width_for(self.alphabet_size as usize) }
    }

    /// The longest entry that `text` begins with. Each symbol narrows the range of candidates.
    fn longest_entry(&self, text: &[Symbol]) -> Option<usize> {
        let (mut range, mut longest) = (0..self.sorted.len(), None);
        for (depth, symbol) in text.iter().enumerate() {
            let candidates = &self.sorted[range.clone()];
            let before =
                candidates.partition_point(|&it| self.entries[it].get(depth) < Some(symbol));
            let through =
                candidates.partition_point(|&it| self.entries[it].get(depth) <= Some(symbol));
            range = range.start + before..range.start + through;
            if range.is_empty() {
                break;
            }
            if self.entries[self.sorted[range.start]].len() == depth + 1 {
                longest = Some(self.sorted[range.start]);
            }
        }
        longest
    }
}

/// A word with the space before it, or else a run of other symbols up to such a space.
fn word_length(text: &[Symbol], alphabet: &Alphabet) -> usize {
    let is_letter = |at: usize| text.get(at).is_some_and(|&symbol| is_in_word(symbol, alphabet));
    let is_wordlike =
        |at: usize| is_letter(at) || alphabet.character(text[at]) == Some(' ') && is_letter(at + 1);
    let is_word = is_wordlike(0);
    let goes_on = |&at: &usize| if is_word { is_letter(at) } else { !is_wordlike(at) };
    1 + (1..text.len().min(MAX_UNIT)).take_while(goes_on).count()
}

impl Encoder for WordList {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let (codeword, covered, event) = match self.longest_entry(&text[at..]) {
            Some(found) => {
                let index = found as u32;
                (self.entry_codeword(index), self.entries[found].len(), Event::Listed { index })
            }
            None => (self.symbol_codeword(symbol), 1, Event::Plain { symbol }),
        };
        out.push_field(codeword.value, codeword.length);
        Ok(Some((covered, event)))
    }

    fn reach(&self, step: &Step) -> usize {
        step.symbols.end + MAX_UNIT
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for WordList {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        if !input.bit()? {
            let symbol = input.symbol(self.alphabet_size)?;
            text.push(symbol);
            return Ok(Some(Event::Plain { symbol }));
        }
        let index = input.field(width_for(self.entries.len()))? as u32;
        let missing = || input.error(format!("the list has no entry {index}"));
        text.extend(
            self.entries.get(index as usize).filter(|it| !it.is_empty()).ok_or_else(missing)?,
        );
        Ok(Some(Event::Listed { index }))
    }
}
