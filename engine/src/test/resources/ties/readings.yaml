E1:
  clause: 1.0.1
  confidence: likely
  zh: 厚度分档按钢板厚度取。
  en: The strength is that for the thickness of the plate.
