//! Counts that are kept summed, so that a coder finds one row's share without listing the rest.
//!
//! The rows are in groups. Each row knows the sum before it in its group, and each group the sum before
//! itself. So a share is two look-ups, and a change is two short loops that run as vectors.

use wide::{CmpGt, i32x4};

use super::{Aim, Share};

const GROUP: usize = 16;

/// Rising sums, in vectors. A text has too few symbols to bring one near the sign bit.
type Sums = [i32x4; GROUP / 4];

#[derive(Clone)]
pub struct CumulativeCounts {
    /// The sum through each row, from the start of its group. Rows past the last have no count.
    rows: Vec<Sums>,
    /// The sum through each group, sixteen at a time. Those past the last have no count either.
    groups: Vec<Sums>,
    total: i32,
}

impl CumulativeCounts {
    pub fn ones(rows: usize) -> Self {
        let sums = |sum: &dyn Fn(usize) -> usize| -> Sums {
            bytemuck::cast(std::array::from_fn::<_, GROUP, _>(|place| sum(place + 1) as i32))
        };
        let of_rows = |first: usize| sums(&|through| through.min(rows - first));
        let of_groups = |first: usize| sums(&|through| rows.min(first + through * GROUP));
        Self {
            rows: (0..rows).step_by(GROUP).map(of_rows).collect(),
            groups: (0..rows).step_by(GROUP * GROUP).map(of_groups).collect(),
            total: rows as i32,
        }
    }

    #[inline(always)]
    pub fn share(&self, row: usize) -> Share {
        let (sums, place) = (&self.rows[row / GROUP], row % GROUP);
        let [start, end] = [place, place + 1].map(|place| before(sums, place));
        let below = before(self.groups.as_flattened(), row / GROUP) + start;
        Share { below: below as u64, count: (end - start) as u64, total: self.total as u64 }
    }

    /// The row that holds the count which `aim` picks.
    #[inline(always)]
    pub fn row_at(&self, aim: &mut Aim) -> Option<usize> {
        let count = aim(self.total as u64) as i32;
        let found = |(index, sums)| Some(index * GROUP + first_above(sums, count)?);
        let group = self.groups.iter().enumerate().find_map(found)?;
        let rest = count - before(self.groups.as_flattened(), group);
        Some(group * GROUP + first_above(&self.rows[group], rest)?)
    }

    #[inline(always)]
    pub fn add(&mut self, row: usize, change: i32) {
        let group = row / GROUP;
        add_from(&mut self.rows[group], row % GROUP, change);
        for (first, sums) in (0..).step_by(GROUP).zip(&mut self.groups) {
            add_from(sums, group.saturating_sub(first), change);
        }
        self.total += change;
    }
}

#[inline(always)]
fn before(sums: &[i32x4], place: usize) -> i32 {
    // Reading one and then dropping it is quicker than a branch that is often wrong.
    bytemuck::cast_slice::<_, i32>(sums)[place.saturating_sub(1)] * i32::from(place > 0)
}

#[inline(always)]
fn first_above(sums: &Sums, count: i32) -> Option<usize> {
    let lanes = |at: usize| sums[at].cmp_gt(i32x4::splat(count)).move_mask() << (4 * at);
    let above = lanes(0) | lanes(1) | lanes(2) | lanes(3);
    (above != 0).then(|| above.trailing_zeros() as usize)
}

#[inline(always)]
fn add_from(sums: &mut Sums, first: usize, change: i32) {
    for (lanes, start) in sums.iter_mut().zip([0, 4, 8, 12]) {
        let places = i32x4::new([start, start + 1, start + 2, start + 3]);
        *lanes += places.cmp_gt(i32x4::splat(first as i32 - 1)) & i32x4::splat(change);
    }
}
