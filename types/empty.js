// What a types-only entry is at run time, so that a plain `import` of it does no harm.
export {};
