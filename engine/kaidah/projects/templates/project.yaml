# Check it with `kaidah check FILE`. | Periksa dengan `kaidah check FILE`.
kaidah: 1
name: New project | Proyek baru
codes: [sni-1729-2020]   # `kaidah codes` lists the editions | daftar edisi
method: lrfd             # lrfd, asd, both
decimal: point           # point: 1,234.5   comma: 1.234,5

# Inputs for every element that has them. | Masukan untuk semua elemen yang memilikinya.
defaults:
  steel: BJ 37

elements:
  # Unfactored loads, for the edition to combine. | Beban tanpa faktor, untuk dikombinasikan oleh edisi.
  - id: column-1
    kind: steel-member
    section: WF 200x200x8x12
    length: 4 m
    loads:
      D: {compression: 150 kN}
      L: {compression: 100 kN}

  # Forces that are already combined. | Gaya yang sudah dikombinasikan.
  - id: beam-1
    kind: steel-member
    section: WF 300x150x6.5x9
    length: 6 m
    Lb: 2 m
    factored: {Mx: 60 kN m, Vy: 40 kN}

  # A sheet, one element a row. | Lembar kerja, satu elemen tiap baris: `kaidah new --members members.xlsx`
  # - {file: members.xlsx}
