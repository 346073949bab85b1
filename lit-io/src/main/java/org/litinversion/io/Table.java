package org.litinversion.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.litinversion.api.ChebyshevMoments;
import org.litinversion.api.Convention;
import org.litinversion.api.Curve;
import org.litinversion.api.ImaginaryTime;
import org.litinversion.api.Interval;
import org.litinversion.api.InvalidInputException;
import org.litinversion.api.Kernel;
import org.litinversion.api.Line;
import org.litinversion.api.Remedy;
import org.litinversion.api.Samples;
import org.litinversion.api.Spectrum;
import org.litinversion.api.Transform;
import org.litinversion.api.Warning;
import org.litinversion.io.internal.tables.Columns;
import org.litinversion.io.internal.tables.DataTable;
import org.litinversion.io.internal.tables.GreenTable;
import org.litinversion.io.internal.tables.LanczosTable;
import org.litinversion.io.internal.tables.Rows;
import org.litinversion.io.internal.tables.SampleTable;
import org.litinversion.io.internal.tables.SpectrumTable;
import org.litinversion.io.internal.tables.TransformTable;
import org.litinversion.io.internal.text.Text;

/**
 * A table of numbers, read from a file as people and programs write them. Whatever cannot be read
 * with certainty is refused with an {@link InvalidInputException} that names the file and the line.
 */
public final class Table {

  private final Columns table;
  private final Optional<Kernel> kernel;
  private final List<Convention> conventions;

  private Table(Columns table, Optional<Kernel> kernel, List<Convention> conventions) {
    this.table = table;
    this.kernel = kernel;
    this.conventions = conventions;
  }

  /**
   * Reads a file of text, or a NumPy {@code .npy} array. Of BIGSTICK's {@code .res} files and
   * KSHELL's logs, the table of strengths is read.
   */
  public static Table read(Path file) {
    return read(file, Layout.standard());
  }

  /** Reads a part of a file. */
  public static Table read(Path file, Layout layout) {
    return of(file.toString(), Text.bytes(file), layout);
  }

  /** Reads a stream to its end; messages call it by the name. */
  public static Table read(InputStream in, String name) {
    return read(in, name, Layout.standard());
  }

  /** Reads a part of a stream. */
  public static Table read(InputStream in, String name, Layout layout) {
    return of(name, Text.bytes(in, name), layout);
  }

  /**
   * Reads a file for {@link #samples}: one sample a row after an optional word, as text or as a
   * {@code .npy} array. It may hold 25 million numbers.
   */
  public static Table readSamples(Path file, Layout layout) {
    return of(layout.samples(file.toString()).of(file), layout);
  }

  /** The same from a stream. */
  public static Table readSamples(InputStream in, String name, Layout layout) {
    return of(layout.samples(name).of(in), layout);
  }

  private static Table of(String name, byte[] bytes, Layout layout) {
    return of(layout.rows(name, bytes), layout);
  }

  private static Table of(Rows rows, Layout layout) {
    Table whole = new Table(new Columns(rows), Optional.empty(), List.of());
    return layout.columns().length == 0 ? whole : whole.columns(layout.columns());
  }

  /**
   * The norm, threshold and so on that its comments record. Only the kernel and the conventions are
   * applied without asking.
   */
  public Recorded recorded() {
    return new Recorded(table.rows.name, table.rows.comments);
  }

  /** This table with only some columns, counted from 1, in the order given. */
  public Table columns(int... numbers) {
    return new Table(table.pick(numbers), kernel, conventions);
  }

  /** This table as a transform under a kernel, whatever its comments record. */
  public Table withKernel(Kernel other) {
    return new Table(table, Optional.of(other), conventions);
  }

  /** This table in some conventions. Each overrules what the file says on the same question. */
  public Table withConventions(Convention... stated) {
    List<Convention> all = consistent(List.of(stated));
    return new Table(table, kernel, List.copyOf(overruled(conventions, all)));
  }

  private List<Convention> consistent(List<Convention> all) {
    for (Convention one : all) {
      for (Convention other : all) {
        if (one != other && one.isAlternativeTo(other)) {
          throw new InvalidInputException(
              "%s: the conventions %s and %s exclude each other"
                  .formatted(table.rows.name, one.label(), other.label()));
        }
      }
    }
    return all;
  }

  private static List<Convention> overruled(List<Convention> weak, List<Convention> strong) {
    return Stream.concat(
            strong.stream(),
            weak.stream().filter(one -> strong.stream().noneMatch(one::isAlternativeTo)))
        .toList();
  }

  private Set<Convention> stated() {
    return Set.copyOf(consistent(overruled(recorded().conventions(), conventions)));
  }

  private Kernel kernel() {
    return kernel.or(() -> recorded().kernel()).orElse(Kernel.LORENTZ);
  }

  /** The titles and comments, the first 200 of them. Settings are read from all. */
  public List<String> comments() {
    return table.rows.comments.shown();
  }

  /** The σ_I that a comment {@code # sigma_I = 10} records, or a column of that name. */
  public OptionalDouble sigmaI() {
    return table.sigmaI();
  }

  /**
   * The transform in the columns σ_R, L and, unless absent or all zero, the error of L. Here and
   * below, columns with names may stand in any order, among others. A row whose error exceeds the
   * peak of L is left out.
   */
  public Transform transform(double sigmaI) {
    return new TransformTable(table).transform(sigmaI, kernel());
  }

  /**
   * L with its real part, from the columns σ_R, σ_I, Re G, Im G, where G may be one complex column.
   * There may be several σ_I. Unless {@link Convention#Z_H} or {@link Convention#H_Z} is stated,
   * the response is taken to be mostly positive, which for a signed one is {@linkplain
   * #greenFindings a guess}.
   */
  public Transform green() {
    return greens().transform(OptionalDouble.empty());
  }

  /** The same at a width that is given, for which the columns σ_R, Re G, Im G will do. */
  public Transform green(double sigmaI) {
    return greens().transform(OptionalDouble.of(sigmaI));
  }

  /** The transform with a covariance matrix, whose rows and columns follow this table's rows. */
  public Transform transform(double sigmaI, Table covariance) {
    return new TransformTable(table).transform(sigmaI, kernel(), covariance.table);
  }

  /** The correlator in the columns τ, value and perhaps its error, under the kernel exp(−ωτ). */
  public ImaginaryTime laplace() {
    return new DataTable(table, Optional.empty()).correlator(OptionalDouble.empty());
  }

  /** The same with a covariance matrix, whose rows and columns follow this table's rows. */
  public ImaginaryTime laplace(Table covariance) {
    return new DataTable(table, Optional.of(covariance.table)).correlator(OptionalDouble.empty());
  }

  /** The same columns under the thermal kernel. */
  public ImaginaryTime thermal(double beta) {
    return new DataTable(table, Optional.empty()).correlator(OptionalDouble.of(beta));
  }

  /** The same with a covariance matrix. */
  public ImaginaryTime thermal(double beta, Table covariance) {
    return new DataTable(table, Optional.of(covariance.table)).correlator(OptionalDouble.of(beta));
  }

  /** The Chebyshev moments on an interval, in the columns n, moment and perhaps its error. */
  public ChebyshevMoments chebyshev(Interval interval) {
    return new DataTable(table, Optional.empty()).moments(interval);
  }

  /** The same with a covariance matrix. */
  public ChebyshevMoments chebyshev(Interval interval, Table covariance) {
    return new DataTable(table, Optional.of(covariance.table)).moments(interval);
  }

  /** The statistics of the rows, each of which is one sample. */
  public Samples samples() {
    return new SampleTable(table).samples();
  }

  /** The number of its columns of numbers. */
  public int width() {
    return new SampleTable(table).points();
  }

  /** The curve in the columns ω and value. */
  public Curve curve() {
    return table.curve();
  }

  /**
   * The lines in the columns energy and strength. Every row counts, since levels may coincide. They
   * must add up to any total that the file states.
   */
  public List<Line> lines() {
    return new SpectrumTable(table).lines();
  }

  /** Reasons to think that the file is incomplete, or holds one spectrum many times. */
  public List<Warning> warnings() {
    return new SpectrumTable(table).warnings();
  }

  /** The remedies for one of its {@link #warnings}, whose code does not determine them. */
  public List<Remedy> remedies(Warning warning) {
    return new SpectrumTable(table).remedies(warning);
  }

  /** What was left out of the file, or rearranged, whatever it is read as. */
  public List<String> notes() {
    return List.copyOf(table.rows.notes);
  }

  /** How the table is read by {@link #transform}. */
  public Findings transformFindings() {
    return new Findings(Set.of(), new TransformTable(table).notes(), List.of());
  }

  /** How {@link #green} reads it, at any width that is given, for a response that may be signed. */
  public Findings greenFindings(OptionalDouble sigmaI, boolean signed) {
    GreenTable green = greens();
    return new Findings(green.conventions(), green.notes(sigmaI), green.warnings(sigmaI, signed));
  }

  /** How it is read by {@link #lanczos} and {@link #lanczosNorm}. */
  public Findings lanczosFindings() {
    LanczosTable run = run();
    return new Findings(run.conventions(), run.notes(), run.warnings());
  }

  /**
   * The total strength of a Lanczos run, if a comment gives it, or the first β, or a line above the
   * rows as HPhi writes it.
   */
  public OptionalDouble lanczosNorm() {
    return run().norm();
  }

  /** The spectrum of the {@link #alphas} and {@link #betas}, with a total strength of 1. */
  public Spectrum lanczos() {
    return Spectrum.ofLanczos(alphas(), betas());
  }

  /** The Lanczos α_i, from the columns α, β or i, α, β. */
  public double[] alphas() {
    return run().alphas();
  }

  /**
   * The Lanczos β_i, which couples rows i and i + 1. Where the first is zero, or is {@linkplain
   * Convention#FIRST_BETA_NORM the norm}, the file's β_i couples rows i − 1 and i, and the first is
   * left out. Of a column of β², these are the roots.
   */
  public double[] betas() {
    return run().betas();
  }

  private LanczosTable run() {
    return new LanczosTable(table, stated(), recorded()::lanczosNorm);
  }

  private GreenTable greens() {
    return new GreenTable(table, kernel(), stated());
  }
}
