format: 1
version: "1.0"
cite: GB 50011
general: true
uses: [building]
title:
  zh: 建筑抗震设计标准 GB/T 50011（节录）
  en: Standard for seismic design of buildings, GB/T 50011 (extracts)
status:
  zh: 现有文本为 2010 年版的 3.4、3.9、5.2.5、5.4、5.5 和第 8 章。2016 年修订的 3.4.3、3.4.4、8.2.7、8.2.8 条未找到新文本；2024 年的局部修订已计入
  en: the text at hand is of 2010, and holds 3.4, 3.9, 5.2.5, 5.4, 5.5 and chapter 8; the 2016 wording of 3.4.3, 3.4.4, 8.2.7 and 8.2.8 was not found, and the 2024 revision is applied
