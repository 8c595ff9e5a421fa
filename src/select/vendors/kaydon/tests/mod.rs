mod drive;
mod properties;
mod tables;
mod tools;
