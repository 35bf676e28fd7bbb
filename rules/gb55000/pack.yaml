format: 1
version: "1.0"
cite: GB
general: true
uses: [building]
title:
  zh: 强制性通用规范 GB 55001、GB 55002、GB 55006（节录）
  en: The mandatory general codes GB 55001, GB 55002 and GB 55006 (extracts)
status:
  zh: 2021 年版中与多、高层钢结构和组合结构房屋有关的条文。《组合结构通用规范》GB 55004 的文本未找到，除一条转引的舒适度限值外未作审查
  en: the clauses of 2021 that bear on steel and composite buildings with storeys; the text of GB 55004, the code for composite structures, was not found and is not checked, but for one comfort limit known at second hand
