//! The columns of the table, and by which of them the user has sorted it.

use crate::tui::input::StepDirection;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum TableColumn {
    Artist,
    Title,
    Tracks,
    Length,
    Tuning,
    Drums,
    Words,
    File,
}

impl TableColumn {
    pub(super) fn heading(self) -> &'static str {
        match self {
            Self::Artist => "Artist",
            Self::Title => "Title",
            Self::Tracks => "Tracks",
            Self::Length => "Length",
            Self::Tuning => "Tuning",
            Self::Drums => "Drums",
            Self::Words => "Words",
            Self::File => "File",
        }
    }

    /// Whether it takes the whole song to fill it.
    pub(super) fn is_fact(self) -> bool {
        !matches!(self, Self::Artist | Self::Title | Self::File)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum SortOrder {
    Ascending,
    Descending,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Sorting {
    pub(super) column: TableColumn,
    pub(super) order: SortOrder,
}

impl Sorting {
    /// Texts start with A, and the other columns with the fullest version.
    pub(super) fn by(column: TableColumn) -> Self {
        let order = match column {
            TableColumn::Artist | TableColumn::Title | TableColumn::Tuning | TableColumn::File => {
                SortOrder::Ascending
            }
            TableColumn::Tracks | TableColumn::Length | TableColumn::Drums | TableColumn::Words => {
                SortOrder::Descending
            }
        };
        Self { column, order }
    }

    pub(super) fn reversed(self) -> Self {
        let order = match self.order {
            SortOrder::Ascending => SortOrder::Descending,
            SortOrder::Descending => SortOrder::Ascending,
        };
        Self { order, ..self }
    }

    /// Goes round the columns. Between the last and the first comes `None`, the library's own order.
    pub(super) fn step(
        from: Option<Self>,
        direction: StepDirection,
        columns: &[TableColumn],
    ) -> Option<Self> {
        let mut stops = vec![None];
        stops.extend(columns.iter().copied().map(Some));

        let current = from.map(|sorting| sorting.column);
        let index = stops.iter().position(|&stop| stop == current).unwrap_or(0);
        stops[direction.next_wrapping(index, stops.len())].map(Self::by)
    }
}
