//! A Markov chain: a source that remembers only its last state.
//!
//! In the long run it spends a fixed share of its time in each state: the stationary distribution.
//! Its entropy rate is the entropy of the next step, averaged over the states by those shares.
//!
//! ```
//! use surprisal_compression::information::chain::Chain;
//!
//! let chain = Chain::read("1/2 1/2; 1 0").unwrap();
//! assert_eq!(chain.stationary, [2.0 / 3.0, 1.0 / 3.0]);
//! assert_eq!(chain.rate(), 2.0 / 3.0);
//! ```

use super::matrix::{MatrixMistake, TypedMatrix, counts_of};
use super::measures::{entropy, normalised};
use crate::model::typed_table::NumberStyle;
use crate::rng::Rng;

#[derive(Clone, Debug, PartialEq)]
pub struct Chain {
    pub names: Vec<String>,
    /// For each state, counts in proportion to the probabilities of the next.
    pub rows: Vec<Vec<u64>>,
    pub stationary: Vec<f64>,
    pub style: NumberStyle,
}

impl Chain {
    /// A row for each state. Without headings the states are numbered from 0.
    pub fn read(typed: &str) -> Result<Self, MatrixMistake> {
        let matrix = TypedMatrix::read(typed)?;
        let (size, width) = (matrix.rows.len(), matrix.rows[0].len());
        if size != width {
            let cause = format!(
                "a chain has a row and a column for each state, and this is {size} by {width}"
            );
            return Err(MatrixMistake::at(0..0, cause));
        }
        let (from, to) = (&matrix.row_names, &matrix.column_names);
        if let Some(row) = from.iter().zip(to).position(|(a, b)| a != b && to.contains(a)) {
            return Err(matrix
                .blame(row, "is out of turn: the rows and the columns must be in the same order"));
        }
        let rows = rows_of(&matrix).map_err(|mistake| {
            let turned = Some(matrix.transposed())
                .filter(|it| it.style != NumberStyle::Counts && rows_of(it).is_ok());
            MatrixMistake {
                other: turned.map(|it| ("The columns do: read it by columns", it.written())),
                ..mistake
            }
        })?;
        let given = [from, to].into_iter().find(|it| !it.is_empty()).cloned();
        let names = given.unwrap_or_else(|| (0..size).map(|it| it.to_string()).collect());
        let classes = closed_classes(&rows);
        if let [one, other, ..] = &classes[..] {
            let (one, name, other) = (one[0], &names[one[0]], &names[other[0]]);
            let fault = format!(
                "and its state “{name}” never lead to “{other}”, nor that to them. A chain in separate parts has no single stationary distribution"
            );
            return Err(matrix.blame(one, &fault));
        }
        Ok(Self { stationary: stationary(&rows, &classes[0]), names, rows, style: matrix.style })
    }

    /// For each state, the entropy of the next.
    pub fn step_entropies(&self) -> Vec<f64> {
        self.rows.iter().map(|row| entropy(&normalised(row))).collect()
    }

    /// In bits a symbol.
    pub fn rate(&self) -> f64 {
        self.stationary.iter().zip(self.step_entropies()).map(|(share, bits)| share * bits).sum()
    }

    /// A walk from its likeliest state. It is the same every time.
    pub fn sample(&self) -> impl Iterator<Item = usize> {
        let likeliest =
            (0..self.rows.len()).max_by(|&a, &b| self.stationary[a].total_cmp(&self.stationary[b]));
        let mut rng = Rng::new(1);
        std::iter::successors(likeliest, move |&state| {
            let (aim, mut below) = (rng.roll() % self.rows[state].iter().sum::<u64>(), 0);
            self.rows[state].iter().position(|count| {
                below += count;
                aim < below
            })
        })
    }
}

fn rows_of(matrix: &TypedMatrix) -> Result<Vec<Vec<u64>>, MatrixMistake> {
    let blame = |row, sum| matrix.blame(row, &format!("adds up to {sum}, not 1"));
    let rows = matrix.rows.iter().enumerate();
    rows.map(|(index, row)| counts_of(row, matrix.style).map_err(|sum| blame(index, sum))).collect()
}

/// The sets of states that, once entered, are never left. There is always at least one.
fn closed_classes(rows: &[Vec<u64>]) -> Vec<Vec<usize>> {
    let states = 0..rows.len();
    let mut reaches =
        Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.iter().map(|&it| it > 0))));
    // Warshall's closure.
    for via in states.clone() {
        let onward = reaches[via].clone();
        for row in reaches.iter_mut().filter(|row| row[via]) {
            row.iter_mut().zip(&onward).for_each(|(reached, further)| *reached |= further);
        }
    }
    let class = |from: usize| {
        let reached = Vec::from_iter(states.clone().filter(|&to| reaches[from][to]));
        (reached[0] == from && reached.iter().all(|&to| reaches[to][from])).then_some(reached)
    };
    states.clone().filter_map(class).collect()
}

/// By Grassmann, Taksar and Heyman's elimination, which never subtracts and so loses no digits.
/// States outside the closed `class` are in the end left for good, and get 0.
fn stationary(rows: &[Vec<u64>], class: &[usize]) -> Vec<f64> {
    let within =
        |&from: &usize| normalised(&Vec::from_iter(class.iter().map(|&to| rows[from][to])));
    let mut steps = Vec::from_iter(class.iter().map(within));
    // Take out the last state: a step into it becomes a step to wherever it is next left for.
    for last in (1..class.len()).rev() {
        let exits = steps[last][..last].to_vec();
        let leaving: f64 = exits.iter().sum();
        for row in &mut steps[..last] {
            row[last] /= leaving;
            let visits = row[last];
            row.iter_mut().zip(&exits).for_each(|(step, exit)| *step += visits * exit);
        }
    }
    // Put them back in turn: the time in each is what the earlier ones send it.
    let mut times = vec![1.0];
    for state in 1..class.len() {
        times.push(times.iter().zip(&steps).map(|(time, row)| time * row[state]).sum());
    }
    let (mut shares, total) = (vec![0.0; rows.len()], times.iter().sum::<f64>());
    class.iter().zip(times).for_each(|(&state, time)| shares[state] = time / total);
    shares
}
