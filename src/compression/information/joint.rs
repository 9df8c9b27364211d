//! Two things that happen together. Knowing one leaves less surprise in the other, by the same amount either way.
//!
//! ```
//! use surprisal_compression::information::joint::Joint;
//!
//! let same_twice = Joint::read("1/2 0; 0 1/2").unwrap().entropies();
//! assert_eq!((same_twice.joint, same_twice.y_given_x, same_twice.mutual), (1.0, 0.0, 1.0));
//! ```

use super::matrix::{MatrixMistake, TypedMatrix, counts_of};
use super::measures::{entropy, normalised};
use crate::model::typed_table::NumberStyle;
use crate::model::{Fraction, weights};

#[derive(Clone, Debug, PartialEq)]
pub struct Joint {
    pub x_names: Vec<String>,
    pub y_names: Vec<String>,
    /// Those that can happen, in order of x and then of y.
    pub cells: Vec<JointCell>,
    pub style: NumberStyle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JointCell {
    pub x: usize,
    pub y: usize,
    pub count: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JointEntropies {
    pub x: f64,
    pub y: f64,
    pub joint: f64,
    pub x_given_y: f64,
    pub y_given_x: f64,
    /// I(X; Y).
    pub mutual: f64,
}

impl Joint {
    /// A row for each x.
    pub fn read(typed: &str) -> Result<Self, MatrixMistake> {
        let matrix = TypedMatrix::read(typed)?;
        let (numbers, width) = (matrix.rows.concat(), matrix.rows[0].len());
        let counts = counts_of(&numbers, matrix.style).map_err(|sum| {
            let rescaled = weights::proportions(&Vec::from_iter(numbers.iter().copied().map(Some)));
            let other = rescaled.filter(|_| sum > 0.0).map(|counts| {
                let row = |row: &[u64]| row.iter().map(|&it| Fraction::new(it, 1)).collect();
                let rows = counts.chunks(width).map(row).collect();
                ("Keep their proportions", TypedMatrix { rows, ..matrix.clone() }.written())
            });
            MatrixMistake {
                span: 0..0,
                cause: format!("the whole table adds up to {sum}, not 1"),
                other,
            }
        })?;
        let named = |names: &[String], letter: char, count: usize| match names {
            [] => (1..=count).map(|it| format!("{letter}{it}")).collect(),
            _ => names.to_vec(),
        };
        let cell = |(index, &count): (usize, &u64)| JointCell {
            x: index / width,
            y: index % width,
            count,
        };
        Ok(Self {
            x_names: named(&matrix.row_names, 'x', matrix.rows.len()),
            y_names: named(&matrix.column_names, 'y', width),
            cells: counts.iter().enumerate().map(cell).filter(|it| it.count > 0).collect(),
            style: matrix.style,
        })
    }

    pub fn total(&self) -> u64 {
        self.cells.iter().map(|it| it.count).sum()
    }

    /// The counts of x alone, and of y alone.
    pub fn marginals(&self) -> [Vec<u64>; 2] {
        let [mut of_x, mut of_y] = [&self.x_names, &self.y_names].map(|it| vec![0; it.len()]);
        for cell in &self.cells {
            of_x[cell.x] += cell.count;
            of_y[cell.y] += cell.count;
        }
        [of_x, of_y]
    }

    /// The rest follow from three by the chain rule, H(X, Y) = H(X) + H(Y | X).
    pub fn entropies(&self) -> JointEntropies {
        let [x, y] = self.marginals().map(|counts| entropy(&normalised(&counts)));
        let joint = entropy(&normalised(&Vec::from_iter(self.cells.iter().map(|it| it.count))));
        // Rounding must not take these below 0.
        let [x_given_y, y_given_x, mutual] =
            [joint - y, joint - x, x + y - joint].map(|it| it.max(0.0));
        JointEntropies { x, y, joint, x_given_y, y_given_x, mutual }
    }
}
