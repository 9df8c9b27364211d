//! A student who knows only the rules, and breaks ties the other way, gets every answer right.

use num_rational::Ratio;
use surprisal::app::format::table::Row;
use surprisal::app::views::practice::attempt::Attempt;

use crate::practice::{SEEDS, attempt};

type Exact = Ratio<i64>;

fn say(attempt: &mut Attempt, answer: impl ToString) {
    let (answer, title) = (answer.to_string(), attempt.problem.title());
    assert!(attempt.answer(&answer), "{title}: {answer}: {:?}", attempt.feedback);
}

/// Has `student` do each seed. It returns whether it met the interesting case.
fn check(exercise: &str, mode: &str, student: impl Fn(&mut Attempt, &str) -> bool) {
    for seed in SEEDS {
        let mut attempt = attempt(exercise, mode, seed);
        let text = attempt.problem.text.clone();
        assert!(student(&mut attempt, &text), "seed {seed} is dull");
        assert_eq!(attempt.score().right, attempt.score().total);
    }
}

fn given(attempt: &Attempt, name: &str) -> String {
    attempt.sheet.givens.iter().find(|it| it.0 == name).unwrap().1.clone()
}

/// The first column of the first table, which a decoder is given.
fn received(attempt: &Attempt) -> Vec<String> {
    attempt.tables()[0].rows().map(|row| printed(&row, 0)).collect()
}

/// A cell that is given, and not asked for.
fn printed(row: &Row, column: usize) -> String {
    assert_eq!(row.marks[column], "", "{row:?}");
    row.cells[column].clone()
}

fn fields(token: &str) -> Vec<&str> {
    token.trim_matches(['(', ')', '⟨', '⟩']).split(", ").collect()
}

/// The parts of an interval, for a, b and c.
fn split(attempt: &Attempt, (low, high): (Exact, Exact)) -> Vec<(Exact, Exact)> {
    let odds = given(attempt, "Probabilities");
    let tenths = odds.split(", ").map(|it| Exact::new(it[4..].parse().unwrap(), 10));
    let parts = tenths.scan(low, |edge, share| {
        *edge += share * (high - low);
        Some((*edge - share * (high - low), *edge))
    });
    parts.collect()
}

#[test]
fn arithmetic() {
    let (unit, half) = ((Exact::from(0), Exact::from(1)), Exact::new(1, 2));
    check("arithmetic", "encode", |attempt, text| {
        let (mut interval, mut is_pending) = (unit, false);
        for letter in text.bytes() {
            let (mut low, mut high) = interval;
            while high <= half || low >= half {
                let shift = Exact::from(i64::from(low >= half));
                (low, high) = (low * 2 - shift, high * 2 - shift);
            }
            is_pending |= low >= half / 2 && high <= half * 3 / 2;
            interval = split(attempt, interval)[usize::from(letter - b'a')];
            say(attempt, format!("{} {}", interval.0, interval.1));
        }
        let mut codes = (1..12).flat_map(|bits| (0..1 << bits).rev().map(move |it| (it, bits)));
        let fits = |&(value, bits): &(i64, usize)| {
            interval.0 <= Exact::new(value, 1 << bits)
                && Exact::new(value + 1, 1 << bits) <= interval.1
        };
        let (value, bits) = codes.find(fits).unwrap();
        say(attempt, format!("{value:0bits$b}"));
        is_pending
    });
    check("arithmetic", "decode", |attempt, _| {
        let (code, mut interval) = (given(attempt, "Code"), unit);
        let value = Exact::new(i64::from_str_radix(&code, 2).unwrap(), 1 << code.len());
        say(attempt, value);
        for _ in 0..4 {
            let parts = split(attempt, interval);
            let index = parts.iter().position(|part| value < part.1).unwrap();
            interval = parts[index];
            say(attempt, ["a", "b", "c"][index]);
            say(attempt, format!("({},{})", interval.0, interval.1));
        }
        true
    });
}

#[test]
fn huffman() {
    check("huffman", "encode", |attempt, text| {
        let mut trees =
            Vec::from_iter("abcde".chars().map(|it| (text.matches(it).count(), it.to_string())));
        let (mut words, mut has_tie) = (vec![String::new(); 5], false);
        while trees.len() > 1 {
            trees.sort_by_key(|tree| std::cmp::Reverse(tree.0));
            let [one, other] = [(); 2].map(|()| trees.pop().unwrap());
            has_tie |= trees.last().is_some_and(|next| next.0 == other.0);
            for (tree, bit) in [(&one, '1'), (&other, '0')] {
                tree.1.bytes().for_each(|it| words[usize::from(it - b'a')].insert(0, bit));
            }
            if !trees.is_empty() {
                say(attempt, format!("{} and {}", other.1, one.1));
            }
            trees.push((one.0 + other.0, one.1 + &other.1));
        }
        words.iter().for_each(|word| say(attempt, word));
        let code =
            |text: &str| String::from_iter(text.bytes().map(|it| &*words[usize::from(it - b'a')]));
        say(attempt, code(&text[..3]));
        say(attempt, code(text).len());
        has_tie
    });
    check("huffman", "decode", |attempt, _| {
        let rows = attempt.tables()[0]
            .rows()
            .map(|row| (printed(&row, 1).parse().unwrap(), printed(&row, 0)));
        let mut rows: Vec<(usize, String)> = rows.collect();
        rows.sort();
        let (mut words, mut used) = (Vec::new(), 0);
        for (length, letter) in rows {
            words.push((format!("{:0length$b}", used >> (8 - length)), letter));
            used += 1 << (8 - length);
            say(attempt, &words.last().unwrap().0);
        }
        let mut code = given(attempt, "Code");
        while !code.is_empty() {
            let run = [(); 3].map(|()| {
                let (word, letter) = words.iter().find(|it| code.starts_with(&it.0)).unwrap();
                code.drain(..word.len());
                letter.as_str()
            });
            say(attempt, run.join(" "));
        }
        true
    });
}

/// Each order that has been seen after `text`, with its rows. The escape is `!`.
fn ppm_tables(text: &str) -> Vec<(i64, Vec<(char, i64)>)> {
    let table = |order: usize| {
        let count = |letter| {
            let wanted = format!("{}{letter}", &text[text.len() - order..]);
            (letter, (0..text.len()).filter(|&at| text[at..].starts_with(&wanted)).count() as i64)
        };
        let rows =
            Vec::from_iter("abcd".chars().map(count).filter(|row| row.1 > 0).chain([('!', 1)]));
        (rows.len() > 1).then_some((order as i64, rows))
    };
    [2, 1, 0]
        .into_iter()
        .filter_map(table)
        .chain([(-1, "abcd".chars().map(|it| (it, 1)).collect())])
        .collect()
}

#[test]
fn ppm() {
    let total = |rows: &[(char, i64)]| rows.iter().map(|row| row.1).sum::<i64>();
    check("ppm", "encode", |attempt, text| {
        let mut orders = Vec::new();
        for (at, letter) in text.char_indices().skip(given(attempt, "Already coded").len()) {
            let mut factors = Vec::new();
            for (order, rows) in ppm_tables(&text[..at]) {
                let found = rows.iter().find(|row| row.0 == letter);
                factors.push(format!("{}/{}", found.map_or(1, |row| row.1), total(&rows)));
                if found.is_some() {
                    orders.push((order, factors.len() > 1));
                    say(attempt, order);
                    break;
                }
            }
            say(attempt, factors.join(" * "));
        }
        orders.contains(&(2, false)) && orders.contains(&(-1, true))
    });
    check("ppm", "decode", |attempt, _| {
        let (mut text, mut falls_through) = (given(attempt, "Already coded"), false);
        for place in received(attempt) {
            let (mut place, mut probability) = (place.parse::<f64>().unwrap(), 1.0);
            let found = ppm_tables(&text).into_iter().find_map(|(order, rows)| {
                falls_through |= order == -1;
                place *= total(&rows) as f64;
                let &(letter, count) = rows.iter().find(|row| {
                    place -= row.1 as f64;
                    place < 0.0
                })?;
                place = 1.0 + place / count as f64;
                probability *= count as f64 / total(&rows) as f64;
                (letter != '!').then_some(letter)
            });
            text.extend(found);
            say(attempt, found.unwrap());
            say(attempt, format!("{probability:.6}"));
        }
        falls_through
    });
}

#[test]
fn window_methods() {
    for (method, is_triple) in [("lz77", true), ("lzss", false)] {
        check(method, "encode", |attempt, text| {
            let (mut at, mut overlaps) = (0, false);
            while at < text.len() {
                let most = (text.len() - at).min(6) - usize::from(is_triple);
                let length_at = |offset: usize| {
                    text[at..]
                        .bytes()
                        .zip(text[at - offset..].bytes())
                        .take(most)
                        .take_while(|(a, b)| a == b)
                        .count()
                };
                let (length, offset) =
                    (1..=at.min(8)).map(|it| (length_at(it), it)).max().unwrap_or((0, 0));
                overlaps |= length > offset;
                let (token, covered) = match length {
                    _ if is_triple => {
                        (format!("{offset} {length} {}", &text[at + length..][..1]), length + 1)
                    }
                    2.. => (format!("[{offset},{length}]"), length),
                    _ => (format!("<0, {}>", &text[at..=at]), 1),
                };
                say(attempt, token);
                at += covered;
            }
            overlaps
        });
        check(method, "decode", |attempt, _| {
            let (mut text, mut overlaps) = (String::new(), false);
            for token in received(attempt) {
                let (fields, start) = (fields(&token), text.len());
                let [offset, length] = [0, 1].map(|it| fields[it].parse().unwrap_or(0));
                (0..length).for_each(|it| text.push(text.as_bytes()[start + it - offset].into()));
                text.extend(token.chars().filter(char::is_ascii_lowercase));
                overlaps |= length > offset;
                say(attempt, &text[start..]);
            }
            overlaps
        });
    }
}

fn longest(phrases: &[String], text: &str) -> usize {
    (0..phrases.len())
        .filter(|&it| text.starts_with(&phrases[it]))
        .max_by_key(|&it| phrases[it].len())
        .unwrap()
}

#[test]
fn lz78() {
    check("lz78", "encode", |attempt, mut text| {
        let mut phrases = vec![String::new()];
        while !text.is_empty() {
            let pointer = longest(&phrases, &text[..text.len() - 1]);
            let (phrase, rest) = text.split_at(phrases[pointer].len() + 1);
            say(attempt, format!("{pointer},{}", &phrase[phrase.len() - 1..]));
            phrases.push(phrase.into());
            text = rest;
        }
        phrases.pop().is_some_and(|last| phrases.contains(&last))
    });
    check("lz78", "decode", |attempt, text| {
        let mut phrases = vec![String::new()];
        for token in received(attempt) {
            let fields = fields(&token);
            phrases.push(phrases[fields[0].parse::<usize>().unwrap()].clone() + fields[1]);
            say(attempt, phrases.last().unwrap());
        }
        phrases.concat() == text
    });
}

#[test]
fn lzw() {
    let alphabet = || Vec::from(["a", "b", "c"].map(String::from));
    check("lzw", "encode", |attempt, mut text| {
        let (mut phrases, mut uses_newest) = (alphabet(), false);
        while !text.is_empty() {
            let code = longest(&phrases, text);
            uses_newest |= code > 2 && code + 1 == phrases.len();
            say(attempt, code);
            let entry = text.get(..=phrases[code].len());
            text = &text[phrases[code].len()..];
            entry.inspect(|entry| say(attempt, entry));
            phrases.extend(entry.map(String::from));
        }
        uses_newest
    });
    check("lzw", "decode", |attempt, _| {
        let (mut phrases, mut previous, mut meets_unknown) = (alphabet(), String::new(), false);
        for code in received(attempt) {
            let known = phrases.get(code.parse::<usize>().unwrap()).cloned();
            meets_unknown |= known.is_none();
            let phrase = known.unwrap_or_else(|| previous.clone() + &previous[..1]);
            say(attempt, &phrase);
            if !previous.is_empty() {
                phrases.push(previous + &phrase[..1]);
                say(attempt, phrases.last().unwrap());
            }
            previous = phrase;
        }
        meets_unknown
    });
}

/// The table of counts, whose symbols are letters.
fn counts(attempt: &Attempt) -> Vec<(char, i64)> {
    let row = |row: &str| (row.chars().next().unwrap(), row[2..].parse().unwrap());
    given(attempt, "Counts").split(", ").map(row).collect()
}

/// Cuts `rows` again and again, and returns each symbol with its codeword.
fn fano(attempt: &mut Attempt, rows: &[(char, i64)], path: &str) -> Vec<(char, String)> {
    if let [(letter, _)] = rows {
        return vec![(*letter, path.into())];
    }
    let sum = |rows: &[(char, i64)]| rows.iter().map(|row| row.1).sum::<i64>();
    let (_, cut) =
        (1..rows.len()).map(|at| ((sum(&rows[..at]) - sum(&rows[at..])).abs(), at)).min().unwrap();
    if rows.len() > 2 {
        say(attempt, String::from_iter(rows[..cut].iter().map(|row| row.0)));
    }
    let first = fano(attempt, &rows[..cut], &format!("{path}0"));
    [first, fano(attempt, &rows[cut..], &format!("{path}1"))].concat()
}

#[test]
fn shannon_fano() {
    for mode in ["encode", "decode"] {
        check("shannon-fano", mode, |attempt, text| {
            let (table, mut rows) = (counts(attempt), counts(attempt));
            rows.sort_by_key(|row| -row.1);
            say(attempt, String::from_iter(rows.iter().map(|row| row.0)));
            let mut words = fano(attempt, &rows, "");
            words.sort();
            words.iter().for_each(|word| say(attempt, &word.1));
            let bits: i64 =
                table.iter().zip(&words).map(|(row, word)| row.1 * word.1.len() as i64).sum();
            if mode == "encode" {
                let code = |text: &str| {
                    String::from_iter(text.bytes().map(|it| &*words[usize::from(it - b'a')].1))
                };
                say(attempt, code(&text[..3]));
                say(attempt, code(text).len());
                say(attempt, Exact::new(bits, table.iter().map(|row| row.1).sum()));
            } else {
                let mut code = given(attempt, "Code");
                while !code.is_empty() {
                    let run = [(); 3].map(|()| {
                        let (letter, word) =
                            words.iter().find(|it| code.starts_with(&it.1)).unwrap();
                        code.drain(..word.len());
                        letter
                    });
                    say(attempt, String::from_iter(run));
                }
            }
            // Huffman's code takes as many bits as all its joins weigh.
            let (mut weights, mut huffman) = (Vec::from_iter(rows.iter().map(|row| row.1)), 0);
            while let [.., one, other] = weights[..] {
                huffman += one + other;
                weights.splice(weights.len() - 2.., [one + other]);
                weights.sort_by_key(|it| -it);
            }
            huffman < bits && rows.windows(2).any(|pair| pair[0].1 == pair[1].1)
        });
    }
}

/// Each symbol's [l, u] within these, when the counts add up to 10.
fn integer_parts(attempt: &Attempt, [l, u]: [i64; 2]) -> Vec<[i64; 2]> {
    let parts = counts(attempt).into_iter().scan(0, |sum, (_, count)| {
        *sum += count;
        Some([l + (u - l + 1) * (*sum - count) / 10, l + (u - l + 1) * *sum / 10 - 1])
    });
    parts.collect()
}

/// Answers for one symbol in registers of 6 bits. Returns what each rescaling subtracts.
fn narrow_and_rescale(attempt: &mut Attempt, ends: &mut [i64; 2], symbol: usize) -> Vec<i64> {
    *ends = integer_parts(attempt, *ends)[symbol];
    say(attempt, format!("l = {}, u = {}", ends[0], ends[1]));
    let (mut names, mut starts) = (String::new(), Vec::new());
    loop {
        let (name, start) = match *ends {
            [_, 0..32] => ("e1 ", 0),
            [32..64, _] => ("e2 ", 32),
            [16..32, 32..48] => ("e3 ", 16),
            _ => break,
        };
        *ends = [2 * (ends[0] - start), 2 * (ends[1] - start) + 1];
        names += name;
        starts.push(start);
    }
    say(attempt, if starts.is_empty() { "None" } else { &names });
    if !starts.is_empty() {
        say(attempt, format!("{ends:?}"));
    }
    starts
}

#[test]
fn integer() {
    let has_each = |starts: &[i64]| [0, 16, 32].iter().all(|it| starts.contains(it));
    check("integer", "encode", |attempt, text| {
        let (mut ends, mut pending, mut all) = ([0, 63], 0, Vec::new());
        for letter in text.bytes() {
            let mut bits = String::new();
            for start in narrow_and_rescale(attempt, &mut ends, usize::from(letter - b'a')) {
                all.push(start);
                match start {
                    16 => pending += 1,
                    0 => bits += &("0".to_owned() + &"1".repeat(std::mem::take(&mut pending))),
                    _ => bits += &("1".to_owned() + &"0".repeat(std::mem::take(&mut pending))),
                }
            }
            if !bits.is_empty() {
                say(attempt, bits);
            }
        }
        let opposite = if ends[0] < 32 { "1" } else { "0" };
        say(attempt, format!("{}{}{:05b}", ends[0] / 32, opposite.repeat(pending), ends[0] % 32));
        has_each(&all)
    });
    check("integer", "decode", |attempt, _| {
        let (code, mut ends, mut all) = (given(attempt, "Code"), [0, 63], Vec::new());
        let mut bits = code.bytes().map(|it| i64::from(it - b'0'));
        let mut tag = bits.by_ref().take(6).fold(0, |tag, bit| 2 * tag + bit);
        say(attempt, tag);
        for left in (0..4).rev() {
            let symbol =
                integer_parts(attempt, ends).iter().position(|part| tag <= part[1]).unwrap();
            say(attempt, ["a", "b", "c"][symbol]);
            let starts =
                if left > 0 { narrow_and_rescale(attempt, &mut ends, symbol) } else { break };
            tag = starts.iter().fold(tag, |tag, start| 2 * (tag - start) + bits.next().unwrap());
            if !starts.is_empty() {
                say(attempt, tag);
            }
            all.extend(starts);
        }
        has_each(&all)
    });
}

#[test]
fn move_to_front() {
    check("mtf", "encode", |attempt, text| {
        let mut list = String::from("abcde");
        for letter in text.chars() {
            say(attempt, list.find(letter).unwrap());
            list = format!("{letter}{}", list.replace(letter, ""));
        }
        text.as_bytes().windows(2).any(|pair| pair[0] == pair[1])
    });
    check("mtf", "decode", |attempt, _| {
        let (mut list, ranks) = (String::from("abcde"), received(attempt));
        for rank in &ranks {
            let letter = list.remove(rank.parse().unwrap());
            list.insert(0, letter);
            say(attempt, letter);
        }
        ranks[1..].contains(&"0".into())
    });
}

#[test]
fn block_sorting() {
    check("bwt", "encode", |attempt, text| {
        let mut rows =
            Vec::from_iter((0..text.len()).map(|at| format!("{}{}", &text[at..], &text[..at])));
        rows.sort();
        rows.iter().for_each(|row| say(attempt, row));
        say(attempt, String::from_iter(rows.iter().map(|row| &row[text.len() - 1..])));
        say(attempt, rows.iter().position(|row| row == text).unwrap());
        rows.windows(2).any(|pair| pair[0][..2] == pair[1][..2])
    });
    check("bwt", "decode", |attempt, _| {
        // The slow way, which needs no rule about equal symbols: put the column in front, and sort.
        let last = given(attempt, "Last column");
        let mut rows = vec![String::new(); last.len()];
        for _ in 0..last.len() {
            rows.iter_mut().zip(last.chars()).for_each(|(row, symbol)| row.insert(0, symbol));
            rows.sort();
        }
        say(attempt, String::from_iter(rows.iter().map(|row| &row[..1])));
        let text = &rows[given(attempt, "Text's row").parse::<usize>().unwrap()];
        for at in 1..text.len() {
            say(attempt, rows.binary_search(&format!("{}{}", &text[at..], &text[..at])).unwrap());
        }
        say(attempt, text);
        rows.windows(2).any(|pair| pair[0][..2] == pair[1][..2])
    });
}
