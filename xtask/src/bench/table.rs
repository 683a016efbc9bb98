//! Samples with their spread, and the Markdown tables that show them.

use std::fmt;

use anyhow::Result;

/// One figure from each run. Never empty.
pub struct Samples(Vec<f64>);

impl FromIterator<f64> for Samples {
    fn from_iter<I: IntoIterator<Item = f64>>(figures: I) -> Self {
        let mut figures = Vec::from_iter(figures);
        figures.sort_by(f64::total_cmp);
        Self(figures)
    }
}

impl Samples {
    pub fn median(&self) -> f64 {
        (self.0[(self.0.len() - 1) / 2] + self.0[self.0.len() / 2]) / 2.0
    }

    pub fn least(&self) -> f64 {
        self.0[0]
    }

    pub fn greatest(&self) -> f64 {
        self.0[self.0.len() - 1]
    }
}

impl fmt::Display for Samples {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let places = match self.median() {
            100.0.. => 0,
            10.0.. => 1,
            _ => 2,
        };
        write!(f, "{:.places$}", self.median())?;
        if self.0.len() > 1 {
            write!(f, " ({:.places$}–{:.places$})", self.least(), self.greatest())?;
        }
        Ok(())
    }
}

const MEMORY_TARGET_MEGABYTES: f64 = 150.0;

/// The cell for the greatest of some peaks of memory.
pub fn memory(megabytes: impl IntoIterator<Item = f64>) -> String {
    let peak = megabytes.into_iter().fold(0.0, f64::max);
    if peak < MEMORY_TARGET_MEGABYTES {
        format!("{peak:.0}")
    } else {
        format!("{peak:.0}: missed, not under {MEMORY_TARGET_MEGABYTES}")
    }
}

/// What a row must reach, beside its rival.
#[derive(Clone, Copy)]
pub enum Target {
    None,
    /// At least this many times the speed.
    Speed(f64),
    /// At most this many times the time.
    Time(f64),
}

impl Target {
    /// The cells for the ratio and the verdict, given our speed over the rival's in each run.
    pub fn judge(self, speeds: impl Iterator<Item = f64>) -> [String; 2] {
        let is_time = matches!(self, Self::Time(_));
        let ratios =
            Samples::from_iter(speeds.map(|speed| if is_time { 1.0 / speed } else { speed }));
        let (target, always, usually) = match self {
            Self::None => return [format!("{ratios} x speed"), "none".to_owned()],
            Self::Speed(x) => (format!("{x}x"), ratios.least() >= x, ratios.median() >= x),
            Self::Time(x) => (format!("within {x}x"), ratios.greatest() <= x, ratios.median() <= x),
        };
        let verdict = match (always, usually) {
            (true, _) => "met",
            (_, true) => "met, but not in every run",
            _ => "missed",
        };
        let measure = if is_time { "time" } else { "speed" };
        [format!("{ratios} x {measure}"), format!("{target}: {verdict}")]
    }
}

/// Why a row has no figures, when nothing went wrong.
#[derive(Debug)]
pub struct Missing(pub &'static str);

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "not measured: needs {}", self.0)
    }
}

impl std::error::Error for Missing {}

pub struct Table {
    title: &'static str,
    columns: &'static [&'static str],
    rows: Vec<Vec<String>>,
    failures: usize,
}

impl Table {
    pub fn new(title: &'static str, columns: &'static [&'static str]) -> Self {
        Self { title, columns, rows: Vec::new(), failures: 0 }
    }

    /// A row that fails costs no other row its figures.
    pub fn add(&mut self, name: &str, cells: Result<Vec<String>>) {
        let mut row = cells.unwrap_or_else(|error| {
            if error.is::<Missing>() {
                return vec![error.to_string()];
            }
            eprintln!("error: {name}: {error:#}");
            self.failures += 1;
            vec!["failed".to_owned()]
        });
        row.insert(0, name.to_owned());
        row.resize(self.columns.len(), String::new());
        self.rows.push(row);
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn failures(&self) -> usize {
        self.failures
    }

    pub fn print(&self) {
        if self.rows.is_empty() {
            return;
        }
        println!("### {}\n\n| {} |", self.title, self.columns.join(" | "));
        println!("|{}", "---|".repeat(self.columns.len()));
        self.rows.iter().for_each(|row| println!("| {} |", row.join(" | ")));
        println!();
    }
}

#[cfg(test)]
mod tests {
    use super::Target;

    #[test]
    fn a_verdict_goes_by_the_median_and_tells_of_a_slow_run() {
        let verdict = |target: Target| target.judge([0.25, 0.5, 2.0].into_iter())[1].clone();
        assert_eq!(verdict(Target::Speed(0.25)), "0.25x: met");
        assert_eq!(verdict(Target::Speed(1.0)), "1x: missed");
        assert_eq!(verdict(Target::Time(3.0)), "within 3x: met, but not in every run");
        assert_eq!(verdict(Target::Time(1.0)), "within 1x: missed");
    }
}
