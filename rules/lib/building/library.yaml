# Inputs stand in a workbook in the order of these files' names, so the basic ones are numbered.
format: 1
