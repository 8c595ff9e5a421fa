mod properties;
mod tables;
mod tools;
