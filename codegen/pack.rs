//! Packs cells into the 32 bits that `src/catalog/cell.rs` unpacks.

use crate::source::Column;

const WORDS: i32 = 12;
const TEXT: i32 = 13;
const LIST: i32 = 14;
const BLANK: i32 = 15;

/// The texts and lists that cells point to.
#[derive(Default)]
pub struct Pools {
    pub texts: Vec<String>,
    pub lists: Vec<String>,
}

impl Pools {
    pub fn pack(&mut self, cell: &str, column: &Column) -> Result<i32, String> {
        let (payload, tag) = match column.measure {
            _ if cell.is_empty() => (0, BLANK),
            None if cell.contains('\n') => return Err(format!("{cell:?} has a line break")),
            None => (intern(&mut self.texts, cell), TEXT),
            Some(_) if column.list => (intern(&mut self.lists, cell), LIST),
            Some(_) => {
                let decimals = cell.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
                let digits = cell.replace('.', "").parse::<i32>().ok().filter(|digits| digits.abs() < 1 << 27);
                (digits.filter(|_| decimals < WORDS).ok_or(format!("{cell} has too many digits"))?, decimals)
            }
        };
        Ok(payload << 4 | tag)
    }
}

/// A translated cell, by the id of its text.
pub fn words(id: usize) -> i32 {
    (id as i32) << 4 | WORDS
}

fn intern(pool: &mut Vec<String>, cell: &str) -> i32 {
    let at = pool.iter().position(|known| known == cell).unwrap_or_else(|| {
        pool.push(cell.to_owned());
        pool.len() - 1
    });
    at as i32
}
