-- The ids of the standards that were added to those which the design names, separated by commas.
ALTER TABLE submission ADD COLUMN also TEXT NOT NULL DEFAULT '';
