# The design that this pack's examples start from.
format: 1
standard: gb55000
building: {structureMaterial: steel, system: frame, intensity: 7(0.10g), category: C}
storeys:
  - {id: 1, height: 4000}
  - {id: 2, height: 4000}
  - {id: 3, height: 4000}
  - {id: 4, height: 4000}
